package org.sunvane.pv.fit;

/**
 * Minimises a convex quadratic of a few variables inside a box, by an active-set method on Cholesky factors. It is the
 * inner step of every fit, so it allocates nothing. Fill the fields, then {@link #solve}.
 */
final class BoxedQuadratic {
    /** Added to the diagonal in proportion, so that two diodes with one ideality factor leave it solvable. */
    private static final double RIDGE = 4e-15;

    /** H, of which only the lower triangle is read. */
    final double[][] hessian;
    /** Minus the gradient at the start. */
    final double[] descent;
    /** Levenberg-Marquardt damping, in proportion to the diagonal. */
    final double[] damping;

    final double[] lower;
    final double[] upper;
    /** The start, inside the box; afterwards the minimum, with bounds met exactly. */
    final double[] point;

    private final double[][] factor;
    private final double[] moved;
    private final double[] step;
    private final boolean[] held;
    private final int[] free;
    private int size;

    BoxedQuadratic(int capacity) {
        hessian = new double[capacity][capacity];
        factor = new double[capacity][capacity];
        descent = new double[capacity];
        damping = new double[capacity];
        lower = new double[capacity];
        upper = new double[capacity];
        point = new double[capacity];
        moved = new double[capacity];
        step = new double[capacity];
        held = new boolean[capacity];
        free = new int[capacity];
    }

    /** Sets H and the gradient for minimising |errors + columns × move|², using the first {@code count} columns. */
    void leastSquares(double[][] columns, int count, double[] errors) {
        size = count;
        for (int i = 0; i < count; i++) {
            descent[i] = -dot(columns[i], errors);
            for (int j = 0; j <= i; j++) {
                hessian[i][j] = dot(columns[i], columns[j]);
            }
        }
    }

    /** Moves the point to the damped minimum, and returns the fall in the sum of squares that this promises. */
    double solve() {
        for (int i = 0; i < size; i++) {
            moved[i] = 0;
            held[i] =
                    !isMovable(i) || point[i] <= lower[i] && descent[i] <= 0 || point[i] >= upper[i] && descent[i] >= 0;
        }
        for (int round = 0; round < 4 * size; round++) {
            if (advance(newtonStep()) && !release()) {
                break;
            }
        }
        double fall = 0;
        for (int i = 0; i < size; i++) {
            fall += moved[i] * (2 * descent[i] - hessianTimesMove(i));
        }
        return fall;
    }

    static double dot(double[] a, double[] b) {
        double even = 0;
        double odd = 0;
        int k = 1;
        for (; k < a.length; k += 2) {
            even += a[k - 1] * b[k - 1];
            odd += a[k] * b[k];
        }
        return k == a.length ? even + odd + a[k - 1] * b[k - 1] : even + odd;
    }

    private boolean isMovable(int i) {
        return lower[i] < upper[i] && hessian[i][i] > Double.MIN_NORMAL;
    }

    /** Row i of H times the move so far. */
    private double hessianTimesMove(int i) {
        double sum = 0;
        for (int j = 0; j < size; j++) {
            sum += (j <= i ? hessian[i][j] : hessian[j][i]) * moved[j];
        }
        return sum;
    }

    private double remainingDescent(int i) {
        return descent[i] - hessianTimesMove(i) - (damping[i] + RIDGE) * hessian[i][i] * moved[i];
    }

    /** Solves for the free variables, and returns how many they are. */
    private int newtonStep() {
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (!held[i]) {
                free[count++] = i;
            }
        }
        for (int a = 0; a < count; a++) {
            int i = free[a];
            double[] row = factor[a];
            double diagonal = hessian[i][i] * (1 + damping[i] + RIDGE);
            double right = remainingDescent(i);
            for (int b = 0; b < a; b++) {
                double sum = hessian[i][free[b]];
                for (int c = 0; c < b; c++) {
                    sum -= row[c] * factor[b][c];
                }
                row[b] = sum / factor[b][b];
                diagonal -= row[b] * row[b];
                right -= row[b] * step[b];
            }
            row[a] = Math.sqrt(Math.max(diagonal, RIDGE * hessian[i][i]));
            step[a] = right / row[a];
        }
        for (int a = count - 1; a >= 0; a--) {
            for (int b = a + 1; b < count; b++) {
                step[a] -= factor[b][a] * step[b];
            }
            step[a] /= factor[a][a];
        }
        return count;
    }

    /** Goes along the step as far as the box allows, and says whether that was all the way. */
    private boolean advance(int count) {
        double share = 1;
        int blocking = -1;
        for (int a = 0; a < count; a++) {
            int i = free[a];
            double room = ((step[a] > 0 ? upper[i] : lower[i]) - point[i]) / step[a];
            if (step[a] != 0 && room < share) {
                share = room;
                blocking = a;
            }
        }
        for (int a = 0; a < count; a++) {
            int i = free[a];
            double bound = step[a] > 0 ? upper[i] : lower[i];
            moved[i] += share * step[a];
            point[i] = a == blocking ? bound : Math.max(lower[i], Math.min(upper[i], point[i] + share * step[a]));
            held[i] = a == blocking;
        }
        return blocking < 0;
    }

    /** Frees the held variable whose descent into the box is steepest, if there is one. */
    private boolean release() {
        int chosen = -1;
        double steepest = 0;
        for (int i = 0; i < size; i++) {
            if (held[i] && isMovable(i)) {
                double inward = (point[i] <= lower[i] ? 1 : -1) * remainingDescent(i) / Math.sqrt(hessian[i][i]);
                if (inward > steepest) {
                    steepest = inward;
                    chosen = i;
                }
            }
        }
        if (chosen >= 0) {
            held[chosen] = false;
        }
        return chosen >= 0;
    }
}
