package org.focalis.dsp;

final class ScalarLanes implements Lanes {
    @Override
    public void distances(float[] values, int dimension, int delay, int row, int[][] out) {
        for (int r = 0; r < ROWS; r++) {
            for (int column = 0; column < out[r].length; column++) {
                float sum = 0;
                for (int at = 0; at < dimension * delay; at += delay) {
                    float step = values[column + at] - values[row + r + at];
                    sum = Math.fma(step, step, sum);
                }
                out[r][column] = Float.floatToRawIntBits(sum);
            }
        }
    }

    @Override
    public int nextWithin(int[] distances, int from, int limit) {
        int at = from;
        while (at < distances.length && distances[at] > limit) {
            at++;
        }
        return at;
    }

    @Override
    public int balance(int[] distances, int[] probes) {
        int balance = 0;
        for (int probe : probes) {
            for (int distance : distances) {
                balance += Math.max(-1, Math.min(1, probe - distance));
            }
        }
        return balance;
    }

    @Override
    public int nearer(double[] values, int from, int to, double centre, double[] radii) {
        int count = 0;
        for (int i = from; i < to; i++) {
            for (double radius : radii) {
                count += Math.abs(values[i] - centre) < radius ? 1 : 0;
            }
        }
        return count;
    }
}
