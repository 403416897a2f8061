package org.knime.core.webui.page;

import java.nio.charset.Charset;
import java.util.function.Supplier;

/** Declaration of a KNIME type. */
public class Page {
    public static native RequireFromFileOrString create();

    /** Declaration of a KNIME type. */
    public interface RequireFromFileOrString {
        RequireRelativePath fromString(StringSupplier content, Charset charset);
    }

    /** Declaration of a KNIME type. */
    public interface StringSupplier extends Supplier<String> {}

    /** Declaration of a KNIME type. */
    public interface RequireRelativePath {
        Page relativePath(String path);
    }
}
