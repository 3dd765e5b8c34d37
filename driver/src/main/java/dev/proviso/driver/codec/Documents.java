package dev.proviso.driver.codec;

/** A record as deflated bytes, and back. */
public final class Documents {
    private Documents() {}

    public static byte[] write(Record root, Checkout checkout) {
        return Zip.pack(new Encoder(root, checkout).bytes());
    }

    /** Bytes that are no such document give a {@link RuntimeException}. */
    public static <T> T read(byte[] bytes, Class<T> type, Checkout checkout) {
        return new Decoder(Zip.unpack(bytes), checkout::show, null).root(type);
    }
}
