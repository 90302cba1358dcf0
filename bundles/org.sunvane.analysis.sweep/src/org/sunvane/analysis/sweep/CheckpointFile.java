package org.sunvane.analysis.sweep;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/**
 * The contents of one file of a {@link Checkpoint}. It starts with a header that identifies the base case, and ends with
 * a CRC-32.
 *
 * @param regret over exactly these cases, so that the file can only be used as a whole
 */
record CheckpointFile(List<Entry> cases, Regret regret) {
    /** @param fingerprint of the case's settings and data */
    record Entry(int index, String fingerprint, CaseResult result) {}

    /** Part of the header, so that files with another layout are passed over. */
    static final int FORMAT = 2;

    private static final int END = -1;

    /**
     * Empty if the file has another header.
     *
     * @throws IOException also if it is damaged
     */
    static Optional<CheckpointFile> read(Path file, String header, int alternatives) throws IOException {
        CRC32 checksum = new CRC32();
        try (DataInputStream in = new DataInputStream(
                new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), checksum))) {
            if (!in.readUTF().equals(header)) {
                return Optional.empty();
            }
            Regret regret = Regret.read(in, alternatives);
            List<Entry> cases = new ArrayList<>();
            for (int index = in.readInt(); index != END; index = in.readInt()) {
                cases.add(new Entry(index, in.readUTF(), read(in)));
            }
            if (checksum.getValue() != in.readLong()) {
                throw new IOException("The checksum differs");
            }
            return Optional.of(new CheckpointFile(cases, regret));
        }
    }

    void write(Path file, String header) throws IOException {
        CRC32 checksum = new CRC32();
        try (DataOutputStream out = new DataOutputStream(
                new CheckedOutputStream(new BufferedOutputStream(Files.newOutputStream(file)), checksum))) {
            out.writeUTF(header);
            regret.write(out);
            for (Entry entry : cases) {
                out.writeInt(entry.index);
                out.writeUTF(entry.fingerprint);
                write(out, entry.result);
            }
            out.writeInt(END);
            out.writeLong(checksum.getValue());
        }
    }

    private static CaseResult read(DataInput in) throws IOException {
        double[] figures = new double[in.readUnsignedShort()];
        for (int i = 0; i < figures.length; i++) {
            figures[i] = in.readDouble();
        }
        BitSet shown = new BitSet();
        BitSet otherNotes = new BitSet();
        for (int i = 0; i < figures.length; i++) {
            shown.set(i, in.readBoolean());
            otherNotes.set(i, in.readBoolean());
        }
        String kind = in.readUTF();
        List<CaseResult.Remark> remarks = new ArrayList<>();
        for (int count = in.readUnsignedShort(); count > 0; count--) {
            remarks.add(new CaseResult.Remark(in.readUTF(), in.readUTF()));
        }
        return CaseResult.finished(new CaseResult.Figures(figures, shown, otherNotes), kind, remarks);
    }

    private static void write(DataOutput out, CaseResult result) throws IOException {
        CaseResult.Figures figures = result.figures();
        out.writeShort(figures.values().length);
        for (double figure : figures.values()) {
            out.writeDouble(figure);
        }
        for (int i = 0; i < figures.values().length; i++) {
            out.writeBoolean(figures.shown().get(i));
            out.writeBoolean(figures.otherNotes().get(i));
        }
        out.writeUTF(result.kind());
        out.writeShort(result.remarks().size());
        for (CaseResult.Remark remark : result.remarks()) {
            out.writeUTF(remark.code());
            out.writeUTF(remark.message());
        }
    }
}
