package org.sunvane.pv.proof;

import java.util.ArrayList;
import java.util.List;

/**
 * The point of least norm in a sum of polytopes, by Wolfe's active-set method with a simplex of weights for each. Its
 * answer need only be good, since any vector gives a valid bound.
 */
final class MinimumNorm {
    private static final int MAX_STEPS = 80;
    private static final double CONVERGED = 1e-9;

    /** An edge of which less than this share is outside the span of the others adds nothing. */
    private static final double DEPENDENT = 1e-13;

    /** A vertex that has a share in the point. */
    private static final class Vertex {
        final int polytope;
        final double[] position;
        double weight;

        /** The change of the weight that leads to the least norm in the affine hull. */
        double change;

        Vertex(int polytope, double[] position) {
            this.polytope = polytope;
            this.position = position;
        }
    }

    private final List<Polytope> polytopes;
    private final List<Vertex> active = new ArrayList<>();

    /** Of each polytope, the heaviest active vertex, from which its edges start. */
    private final Vertex[] bases;

    private double[] point;

    private MinimumNorm(List<Polytope> polytopes) {
        this.polytopes = polytopes;
        bases = new Vertex[polytopes.size()];
        point = new double[polytopes.get(0).direction(0).length];
        for (int p = 0; p < bases.length; p++) {
            bases[p] = vertex(p, 0);
            bases[p].weight = 1;
            active.add(bases[p]);
            add(1, bases[p].position, point);
        }
    }

    static double[] of(List<Polytope> polytopes) {
        MinimumNorm search = new MinimumNorm(polytopes);
        int steps = 0;
        while (steps < MAX_STEPS && search.improve()) {
            steps++;
        }
        return search.point;
    }

    /** Takes in the vertex of steepest descent, and says whether the norm fell. */
    private boolean improve() {
        double before = Polytope.dot(point, point);
        double greatest = CONVERGED * before;
        int owner = -1;
        int entering = 0;
        for (int p = 0; p < bases.length; p++) {
            Polytope polytope = polytopes.get(p);
            int lowest = polytope.lowest(point);
            double descent = Polytope.dot(bases[p].position, point)
                    - polytope.amount(lowest) * Polytope.dot(polytope.direction(lowest), point);
            if (descent > greatest) {
                greatest = descent;
                owner = p;
                entering = lowest;
            }
        }
        if (owner < 0) {
            return false;
        }
        Vertex vertex = vertex(owner, entering);
        active.add(vertex);
        boolean arrived = false;
        while (!arrived) {
            arrived = advance(project());
        }
        return active.contains(vertex);
    }

    /** The point of least norm in the affine hull of the active vertices, whose changes it sets. */
    private double[] project() {
        List<Vertex> ends = new ArrayList<>();
        double[][] basis = new double[active.size()][];
        double[][] triangle = new double[active.size()][active.size()];
        for (Vertex vertex : active) {
            vertex.change = 0;
            if (vertex != bases[vertex.polytope]) {
                int column = ends.size();
                double[] edge = vertex.position.clone();
                add(-1, bases[vertex.polytope].position, edge);
                double length = Math.sqrt(Polytope.dot(edge, edge));
                triangle[column] = orthogonalize(edge, basis, column);
                double rest = Math.sqrt(Polytope.dot(edge, edge));
                if (rest > DEPENDENT * length) {
                    triangle[column][column] = rest;
                    basis[column] = new double[edge.length];
                    add(1 / rest, edge, basis[column]);
                    ends.add(vertex);
                }
            }
        }
        double[] nearest = point.clone();
        double[] along = orthogonalize(nearest, basis, ends.size());
        for (int column = ends.size() - 1; column >= 0; column--) {
            double share = along[column] / triangle[column][column];
            add(-share, triangle[column], along);
            ends.get(column).change = -share;
            bases[ends.get(column).polytope].change += share;
        }
        return nearest;
    }

    /** Goes towards a point as far as no weight turns negative, and says whether that was all the way. */
    private boolean advance(double[] target) {
        double share = 1;
        Vertex blocking = null;
        for (Vertex vertex : active) {
            if (vertex.weight + share * vertex.change < 0) {
                share = -vertex.weight / vertex.change;
                blocking = vertex;
            }
        }
        for (Vertex vertex : active) {
            vertex.weight += share * vertex.change;
        }
        add(-share, point, point);
        add(share, target, point);
        active.remove(blocking);
        active.removeIf(vertex -> vertex.weight <= 0 && vertex.change <= 0);
        for (Vertex vertex : active) {
            if (vertex.weight > bases[vertex.polytope].weight) {
                bases[vertex.polytope] = vertex;
            }
        }
        return blocking == null;
    }

    private Vertex vertex(int owner, int index) {
        Polytope polytope = polytopes.get(owner);
        double[] position = new double[point.length];
        add(polytope.amount(index), polytope.direction(index), position);
        return new Vertex(owner, position);
    }

    /** Gram-Schmidt, twice, since the edges of a small box are nearly parallel. Returns the parts taken out. */
    private static double[] orthogonalize(double[] vector, double[][] basis, int count) {
        double[] parts = new double[basis.length];
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < count; k++) {
                double part = Polytope.dot(basis[k], vector);
                parts[k] += part;
                add(-part, basis[k], vector);
            }
        }
        return parts;
    }

    private static void add(double factor, double[] from, double[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * from[i];
        }
    }
}
