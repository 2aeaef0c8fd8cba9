package dev.gridwright.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** A file read whole, so that its hash is of the very bytes that were parsed. */
public record FileBytes(Location file, byte[] bytes) {
    public static FileBytes read(Location file, int mostBytes) {
        try {
            if (file.isFolder()) {
                throw new InputException(file.toString(), "This is a folder.", "Name a file in it.");
            }
            long sizeBytes = file.sizeBytes();
            if (sizeBytes > mostBytes) {
                throw new InputException(
                        file.toString(),
                        "The file is larger than the limit of " + (mostBytes >> 20) + " MB.",
                        "Check that it is the file you meant, or leave out what is not needed.");
            }
            try (InputStream in = file.open()) {
                byte[] bytes = new byte[(int) sizeBytes];
                if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
                    throw new IOException("it changed while it was read");
                }
                return new FileBytes(file, bytes);
            }
        } catch (IOException | IllegalArgumentException failure) {
            throw unreadable(file, failure);
        }
    }

    public static InputException unreadable(Location file, Exception failure) {
        if (failure instanceof FileNotFoundException
                && !String.valueOf(failure.getMessage()).contains("denied")) {
            String cure = Words.nearest(file.name(), neighbours(file))
                    .map(name -> "Did you mean " + Words.quote(name) + "?")
                    .orElse("Check the path; in a scenario it is relative to the file that states it.");
            return new InputException(file.toString(), "There is no such file.", cure);
        }
        return new InputException(
                file.toString(),
                "The file cannot be read (" + failure.getMessage() + ").",
                "Check its address and its permissions.");
    }

    private static List<String> neighbours(Location file) {
        try {
            return file.parent().list().stream().map(Location::name).toList();
        } catch (IOException | IllegalArgumentException noFolder) {
            return List.of();
        }
    }

    public String sha256() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every JVM has SHA-256", impossible);
        }
    }

    /** What a format's library throws at bytes that it cannot make sense of, as bad input. */
    public static InputException damaged(Location file, String format, Exception failure) {
        if (failure instanceof InputException refusal) {
            return refusal;
        }
        return new InputException(
                file.toString(),
                "This " + format + " file is damaged, cut short or encrypted ("
                        + Words.quote(String.valueOf(failure.getMessage())) + ").",
                "Save or download it again.");
    }

    public boolean startsWith(int... signature) {
        for (int i = 0; i < signature.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != signature[i]) {
                return false;
            }
        }
        return true;
    }
}
