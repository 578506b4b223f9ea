package org.montecell.host.http;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** The certificate that HTTPS is served with, and its RSA key. They are kept as two PEM files in one folder. */
public record LocalCertificate(X509Certificate certificate, PrivateKey key) {
    public static Path certificateFile(Path folder) {
        return folder.resolve("localhost.crt");
    }

    public static Path keyFile(Path folder) {
        return folder.resolve("localhost.key");
    }

    /**
     * Empty if no certificate is installed.
     *
     * @throws IOException if there is one that cannot be used
     */
    public static Optional<LocalCertificate> load(Path folder) throws IOException {
        if (!Files.exists(certificateFile(folder))) {
            return Optional.empty();
        }
        try {
            X509Certificate certificate = readCertificate(folder);
            byte[] encoded = Base64.getMimeDecoder()
                    .decode(Files.readString(keyFile(folder)).replaceAll("-----[A-Z ]+-----", ""));
            PrivateKey key = KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(encoded));
            if (certificate.getPublicKey() instanceof RSAKey open
                    && open.getModulus().equals(((RSAKey) key).getModulus())) {
                return Optional.of(new LocalCertificate(certificate, key));
            }
            throw new GeneralSecurityException("the key is another certificate's");
        } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
            throw new IOException("the certificate or its key in " + folder + " is damaged or unreadable", e);
        }
    }

    /** The SHA-1 digest by which Windows and macOS name a certificate. It needs no key. Empty if it is unreadable. */
    public static Optional<String> thumbprint(Path folder) {
        try {
            return Optional.of(HexFormat.of()
                    .withUpperCase()
                    .formatHex(MessageDigest.getInstance("SHA-1")
                            .digest(readCertificate(folder).getEncoded())));
        } catch (GeneralSecurityException | IOException unreadable) {
            return Optional.empty();
        }
    }

    /** The key's file is closed to other users before the key is written to it. */
    public void save(Path folder) throws IOException {
        Path keyFile = keyFile(Files.createDirectories(folder));
        Files.deleteIfExists(keyFile);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(
                    keyFile, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } else {
            AclFileAttributeView access =
                    Files.getFileAttributeView(Files.createFile(keyFile), AclFileAttributeView.class);
            access.setAcl(List.of(AclEntry.newBuilder()
                    .setType(AclEntryType.ALLOW)
                    .setPrincipal(folder.getFileSystem()
                            .getUserPrincipalLookupService()
                            .lookupPrincipalByName(System.getProperty("user.name", "")))
                    .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                    .build()));
        }
        Files.writeString(keyFile, pem("PRIVATE KEY", key.getEncoded()));
        try {
            Files.writeString(certificateFile(folder), pem("CERTIFICATE", certificate.getEncoded()));
        } catch (GeneralSecurityException e) {
            throw new IOException("cannot encode the certificate", e);
        }
    }

    SSLContext serverContext() throws IOException {
        try {
            char[] inMemoryOnly = "montecell".toCharArray();
            KeyStore store = KeyStore.getInstance("JKS");
            store.load(null, null);
            store.setKeyEntry("localhost", key, inMemoryOnly, new Certificate[] {certificate});
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(store, inMemoryOnly);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keys.getKeyManagers(), null, null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new IOException("the certificate cannot be used: " + e.getMessage(), e);
        }
    }

    /** Leaves out the key. */
    @Override
    public String toString() {
        return certificate.getSubjectX500Principal().getName();
    }

    private static X509Certificate readCertificate(Path folder) throws IOException, GeneralSecurityException {
        try (InputStream in = Files.newInputStream(certificateFile(folder))) {
            return (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(in);
        }
    }

    private static String pem(String label, byte[] content) {
        return "-----BEGIN " + label + "-----\n"
                + Base64.getMimeEncoder(64, "\n".getBytes(StandardCharsets.US_ASCII))
                        .encodeToString(content)
                + "\n-----END " + label + "-----\n";
    }
}
