package org.durata.core;

/** Where a long computation reports its progress and learns that the user cancelled it. Called from any thread. */
public interface Monitor {
    /** Shows nothing and never cancels. */
    Monitor NONE = new Monitor() {
        @Override
        public void progress(double fraction, String activity) {
            // Nobody is watching.
        }

        @Override
        public boolean isCancelled() {
            return false;
        }
    };

    /** Reports the fraction of the whole job that is done, and what is happening now. */
    void progress(double fraction, String activity);

    boolean isCancelled();
}
