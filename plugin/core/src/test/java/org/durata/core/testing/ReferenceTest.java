package org.durata.core.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class ReferenceTest {
    @Test
    void aMissingFileFailsItsTestInsteadOfSkippingIt() {
        assertThrows(AssertionError.class, () -> Reference.expected("cox_lung_deleted"));
    }
}
