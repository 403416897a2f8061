package org.durata.analysis;

/** The version of Durata. */
public final class Version {
    public static final String CURRENT =
            Resources.text(Version.class, "version.txt").strip();

    private Version() {}
}
