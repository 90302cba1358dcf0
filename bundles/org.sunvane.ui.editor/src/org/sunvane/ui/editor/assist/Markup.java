package org.sunvane.ui.editor.assist;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.swt.widgets.Shell;
import org.sunvane.language.ide.assist.Help;

/** Shows help in the little HTML that the platform's pop-ups read. */
final class Markup {
    private Markup() {}

    static String html(Help help) {
        StringBuilder html = new StringBuilder("<b>" + escape(help.title()) + "</b>");
        if (!help.meaning().isEmpty()) {
            html.append("<br>").append(escape(help.meaning()));
        }
        String before = "<br><br>";
        for (Help.Fact fact : help.facts()) {
            html.append(before).append("<b>" + escape(fact.label()) + ":</b> ").append(escape(fact.value()));
            before = "<br>";
        }
        return html.toString();
    }

    static IInformationControl control(Shell parent) {
        return new DefaultInformationControl(parent, false);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\n", "<br>");
    }
}
