package org.sunvane.language.syntax;

import com.google.inject.Singleton;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractNullSafeConverter;
import org.eclipse.xtext.nodemodel.INode;
import org.sunvane.core.settings.Value;

/** Reads numbers, and texts, which have no escapes. */
@Singleton
public class StudyValueConverters extends AbstractDeclarativeValueConverterService {
    @ValueConverter(rule = "Number")
    public IValueConverter<Double> number() {
        return new NumberConverter();
    }

    @ValueConverter(rule = "Unsigned")
    public IValueConverter<Double> unsigned() {
        return new NumberConverter();
    }

    @ValueConverter(rule = "Infinite")
    public IValueConverter<Double> infinite() {
        return new AbstractNullSafeConverter<>() {
            @Override
            protected Double internalToValue(String word, INode node) {
                return Double.POSITIVE_INFINITY;
            }

            @Override
            protected String internalToString(Double number) {
                return "infinite";
            }
        };
    }

    @ValueConverter(rule = "STRING")
    public IValueConverter<String> text() {
        return new AbstractNullSafeConverter<>() {
            @Override
            protected String internalToValue(String quoted, INode node) {
                return quoted.length() < 2 ? "" : quoted.substring(1, quoted.length() - 1);
            }

            @Override
            protected String internalToString(String text) {
                return Value.Text.quote(text);
            }
        };
    }

    private static final class NumberConverter extends AbstractNullSafeConverter<Double> {
        @Override
        protected Double internalToValue(String text, INode node) {
            try {
                return Double.valueOf(text.replaceFirst("^([-+]) ", "$1"));
            } catch (NumberFormatException e) {
                String message =
                        "'" + text + "' is not a number. Write it like 12, 0.5 or 1.5e-9, and a range with two dots.";
                throw new ValueConverterException(message, node, e);
            }
        }

        @Override
        protected String internalToString(Double number) {
            return number.toString();
        }
    }
}
