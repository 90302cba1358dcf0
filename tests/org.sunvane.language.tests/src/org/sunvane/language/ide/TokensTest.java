package org.sunvane.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunvane.language.text.Comments;
import org.sunvane.language.text.Edit;
import org.sunvane.language.text.Role;
import org.sunvane.language.text.TextRange;
import org.sunvane.language.text.Tokens;

class TokensTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        site site extends data { latitude = -5.2 deg }    | KIND NAME KEYWORD WORD KEY NUMBER UNIT
        data d = "a.csv" { date = "D" as "yy"  s = 'S' in J/cm2 } | KIND NAME TEXT KEY TEXT KEYWORD TEXT KEY TEXT KEYWORD UNIT
        sizing s { pv { size = 0..6 kW step 2 kW  price = 9 per kW/h } } | KIND NAME KEY KEY NUMBER NUMBER UNIT KEYWORD NUMBER UNIT KEY NUMBER UNIT
        sizing s { a over b = 4 required "x" = 1 W on weekends } | KIND NAME KEY KEYWORD WORD NUMBER KEY TEXT NUMBER UNIT KEYWORD WORD
        model m { clearness = a - 2 * sqrt(s) } // note    | KIND NAME KEY WORD NUMBER WORD WORD COMMENT
        optimizer o = hba optimizer p = who                | KIND NAME WORD KIND NAME WORD
        pvfit f { cells = 60~ temp                         | KIND NAME KEY NUMBER KEY
        site a { x = 1~site b { y = "open~ z = 2 /* open   | KIND NAME KEY NUMBER KIND NAME KEY TEXT KEY NUMBER COMMENT
        """)
    void tellsRolesEvenInUnfinishedText(String text, String roles) {
        assertEquals(
                roles,
                Tokens.of(text.replace('~', '\n')).stream()
                        .map(token -> token.role())
                        .filter(role -> role != Role.SIGN)
                        .map(Role::name)
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void togglesCommentsAtTheLeastIndentation() {
        String text = "a {\r\n  b {\r\n\r\n    c = 1\r\n  }\r\n}";
        String commented = Edit.apply(Comments.toggle(text, TextRange.between(6, text.indexOf("  }"))), text);
        assertEquals("a {\r\n  // b {\r\n\r\n  //   c = 1\r\n  }\r\n}", commented);
        assertEquals(
                text,
                Edit.apply(Comments.toggle(commented, TextRange.between(6, commented.indexOf("  }"))), commented));
    }
}
