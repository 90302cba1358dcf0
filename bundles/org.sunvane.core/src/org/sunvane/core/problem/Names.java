package org.sunvane.core.problem;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Helps a message to offer the name that was meant. */
public final class Names {
    private Names() {}

    /** The known name that a slip of case, one or two keys, or an unfinished word would explain. */
    public static Optional<String> nearest(String written, Collection<String> known) {
        String wanted = written.toLowerCase(Locale.ROOT);
        int least = Math.max(1, Math.min(3, wanted.length() / 3)) + 1;
        String best = null;
        for (String name : known) {
            String lower = name.toLowerCase(Locale.ROOT);
            int distance = distance(wanted, lower);
            if (wanted.length() >= 4 && lower.startsWith(wanted)) {
                distance = Math.min(distance, 1);
            }
            if (distance < least && distance < Math.max(wanted.length(), lower.length())) {
                least = distance;
                best = name;
            }
        }
        return Optional.ofNullable(best);
    }

    /** An error about an unknown name. It ends with the nearest name and its fix, or else with all the known ones. */
    public static Problem unknown(String code, Place place, String opening, String written, Collection<String> known) {
        return nearest(written, known)
                .map(name -> Problem.error(code, place, opening + " Did you mean '" + name + "'?")
                        .with(Fix.replaceWith(name)))
                .orElseGet(() ->
                        Problem.error(code, place, known.isEmpty() ? opening : opening + " Use " + or(known) + "."));
    }

    /** "a, b or c". */
    public static String or(Collection<String> names) {
        return join(List.copyOf(names), " or ");
    }

    /** "a, b and c". */
    public static String and(Collection<String> names) {
        return join(List.copyOf(names), " and ");
    }

    /** "a, b and c"; or "a, b and 7 more", if there are more names than the limit. */
    public static String some(List<String> names, int limit) {
        return names.size() <= limit
                ? and(names)
                : String.join(", ", names.subList(0, limit - 1)) + " and " + Numbers.grouped(names.size() - limit + 1)
                        + " more";
    }

    private static String join(List<String> names, String last) {
        int most = names.size() - 1;
        return most < 1 ? String.join("", names) : String.join(", ", names.subList(0, most)) + last + names.get(most);
    }

    /** Edits between two words, with a swap of neighbours counted as one (optimal string alignment). */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
