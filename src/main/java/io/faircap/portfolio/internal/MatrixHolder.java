package io.faircap.portfolio.internal;

/** Lets the engine reach a public value's arrays, through {@link Matrix#of}, without offering them to its users. */
public abstract class MatrixHolder {
    final Matrix matrix;

    protected MatrixHolder(Matrix matrix) {
        this.matrix = matrix;
    }
}
