package org.sunvane.ui.editor.color;

import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.sunvane.language.text.Role;
import org.sunvane.language.text.Token;

/** The look of each role, in the colours of the current theme. */
final class Palette {
    static final String PREFIX = "org.sunvane.ui.editor.";

    private Palette() {}

    static StyleRange style(Token token) {
        int weight = token.role() == Role.KIND || token.role() == Role.NAME ? SWT.BOLD : SWT.NORMAL;
        return new StyleRange(token.offset(), token.text().length(), color(token.role()), null, weight);
    }

    /** Null stands for the editor's own foreground. */
    private static Color color(Role role) {
        String name = role == Role.KIND ? "keyword" : role.name().toLowerCase(Locale.ROOT);
        return role == Role.SIGN
                ? null
                : PlatformUI.getWorkbench()
                        .getThemeManager()
                        .getCurrentTheme()
                        .getColorRegistry()
                        .get(PREFIX + name);
    }
}
