package dev.proviso.driver.codec;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** Deflates documents, for speed before size. */
public final class Zip {
    /** The most that deflating can shrink anything. */
    private static final int BEST_RATIO = 1032;

    private Zip() {}

    public static byte[] pack(byte[] plain) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream(plain.length / 3 + 16);
            out.writeBytes(
                    ByteBuffer.allocate(Integer.BYTES).putInt(plain.length).array());
            deflater.setInput(plain);
            deflater.finish();
            byte[] buffer = new byte[Math.min(1 << 16, plain.length + 64)];
            while (!deflater.finished()) {
                out.write(buffer, 0, deflater.deflate(buffer));
            }
            return out.toByteArray();
        } finally {
            deflater.end();
        }
    }

    public static byte[] unpack(byte[] packed) {
        ByteBuffer in = ByteBuffer.wrap(packed);
        int length = in.getInt();
        if (length < 0 || length > (long) packed.length * BEST_RATIO) {
            throw new CodecException(length + " bytes can't come of " + packed.length);
        }
        Inflater inflater = new Inflater(true);
        try {
            byte[] plain = new byte[length];
            inflater.setInput(in);
            if (inflater.inflate(plain) != length) {
                throw new CodecException("the document is cut short");
            }
            return plain;
        } catch (DataFormatException e) {
            throw new CodecException(e);
        } finally {
            inflater.end();
        }
    }
}
