package org.sunvane.language.ide.assist;

import org.sunvane.language.ide.text.Edit;

/** One way to mend a problem. */
public record QuickFix(String label, Edit edit) {}
