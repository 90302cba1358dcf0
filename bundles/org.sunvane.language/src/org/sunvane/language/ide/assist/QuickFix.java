package org.sunvane.language.ide.assist;

import org.sunvane.language.text.Edit;

/** One way to fix a problem. */
public record QuickFix(String label, Edit edit) {}
