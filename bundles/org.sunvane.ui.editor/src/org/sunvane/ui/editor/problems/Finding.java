package org.sunvane.ui.editor.problems;

import org.sunvane.core.problem.Problem;

/** A problem to show, and whether it has a quick fix. */
record Finding(Problem problem, boolean fixable) {}
