package org.sunvane.optim;

import java.util.random.RandomGenerator;
import org.sunvane.core.optimize.Box;
import org.sunvane.core.optimize.Search;

/** A point of a population with its cost. It is changed in place, so that a run allocates nothing as it goes. */
final class Agent {
    final double[] x;
    double cost = Double.POSITIVE_INFINITY;

    Agent(int size) {
        x = new double[size];
    }

    /** Agents spread uniformly over the box, and evaluated. */
    static Agent[] initialPopulation(int count, Search search) {
        Box box = search.box();
        RandomGenerator random = search.random();
        Agent[] agents = new Agent[count];
        for (int i = 0; i < count; i++) {
            agents[i] = new Agent(box.size());
            for (int j = 0; j < box.size(); j++) {
                agents[i].x[j] = between(box.lower()[j], box.upper()[j], random.nextDouble());
            }
            agents[i].evaluate(search);
        }
        return agents;
    }

    /** The first of the cheapest. */
    static int best(Agent[] agents) {
        int best = 0;
        for (int i = 1; i < agents.length; i++) {
            if (agents[i].cost < agents[best].cost) {
                best = i;
            }
        }
        return best;
    }

    /** The first of those with the highest cost. */
    static int worst(Agent[] agents) {
        int worst = 0;
        for (int i = 1; i < agents.length; i++) {
            if (agents[i].cost > agents[worst].cost) {
                worst = i;
            }
        }
        return worst;
    }

    /** A random index below the count that is none of the three given. */
    static int otherIndex(RandomGenerator random, int count, int first, int second, int third) {
        int index = random.nextInt(count);
        while (index == first || index == second || index == third) {
            index = random.nextInt(count);
        }
        return index;
    }

    /** A share of the way from one value to another, in a form that cannot overflow. */
    static double between(double from, double to, double share) {
        return (1 - share) * from + share * to;
    }

    /** Clips the point to the box and evaluates it. A coordinate that a move left undefined goes to its lower bound. */
    void evaluate(Search search) {
        double[] lower = search.box().lower();
        double[] upper = search.box().upper();
        for (int j = 0; j < x.length; j++) {
            x[j] = x[j] > upper[j] ? upper[j] : x[j] >= lower[j] ? x[j] : lower[j];
        }
        cost = search.cost(x);
    }

    Agent copy() {
        Agent copy = new Agent(x.length);
        copy.copyFrom(this);
        return copy;
    }

    void copyFrom(Agent other) {
        System.arraycopy(other.x, 0, x, 0, x.length);
        cost = other.cost;
    }

    /** Greedy selection: copies the other if that is strictly better. */
    void acceptIfBetter(Agent other) {
        if (other.cost < cost) {
            copyFrom(other);
        }
    }
}
