/** Access to the platform: its workspace, editors, views, jobs and log. */
package org.sunvane.ui.workbench;
