package org.rhythmj.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.rhythmj.data.Table;
import org.rhythmj.text.Numbers;

/** Writes comma-separated values with decimal points, such that a spreadsheet takes no text for a formula. */
public final class Csv {
    private Csv() {}

    public static void write(Table table, Writer out) throws IOException {
        writeRow(table.columns(), out);
        for (List<Object> row : table.rows()) {
            writeRow(row, out);
        }
    }

    private static void writeRow(List<?> values, Writer out) throws IOException {
        for (int column = 0; column < values.size(); column++) {
            out.write(column == 0 ? "" : ",");
            out.write(field(values.get(column)));
        }
        out.write('\n');
    }

    public static String field(Object value) {
        if (value instanceof Number number) {
            return number instanceof Double || number instanceof Float
                    ? Numbers.exact(number.doubleValue())
                    : number.toString();
        }
        String text = inert(value.toString());
        return text.contains(",") || text.contains("\"") || text.contains("\n") || text.contains("\r")
                ? '"' + text.replace("\"", "\"\"") + '"'
                : text;
    }

    /** The text, behind an apostrophe if a spreadsheet would run it. */
    public static String inert(String text) {
        return !text.isEmpty()
                        && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
                        && Numbers.parse(text).isEmpty()
                ? "'" + text
                : text;
    }
}
