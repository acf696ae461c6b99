"""Writes features.tsv and classifiers.tsv, the values that the tests expect, with SciPy and scikit-learn.

    python3 reference.py ../../../../shared/data/hfo/burnos2014/example.csv
"""
import sys
from pathlib import Path

import numpy as np
from scipy import signal, special, stats
from sklearn import ensemble, naive_bayes, neighbors, svm

RATE = 2000
HERE = Path(__file__).parent


def higuchi(x):
    steps = np.arange(1, min(40, len(x) // 3) + 1)
    lengths = [np.mean([np.abs(np.diff(x[m::k])).mean() * (len(x) - 1) / k**2 for m in range(k)]) for k in steps]
    return -stats.linregress(np.log(steps), np.log(lengths)).slope


def hurst(x):
    sizes = [len(x) >> halvings for halvings in range(20) if len(x) >> halvings >= 8]
    if len(sizes) < 2:
        return np.nan
    windows = [x[: len(x) // size * size].reshape(-1, size) for size in sizes]
    ranges = [np.ptp(stats.zscore(w, axis=1).cumsum(axis=1), axis=1).mean() for w in windows]
    return stats.linregress(np.log(sizes), np.log(ranges)).slope


def features(filtered, first, count):
    x = filtered[first : first + count]
    around = np.r_[filtered[first - RATE // 2 : first], filtered[first + count : first + count + RATE // 2]]
    peaks, shapes = signal.find_peaks(x, prominence=0, width=0)
    hertz, density = signal.periodogram(x, RATE, nfft=max(512, 1 << (count - 1).bit_length()), detrend=False)
    shares = density / density.sum()
    mobility = [np.diff(x, n + 1).std() / np.diff(x, n).std() for n in (0, 1)]
    return dict(
        duration=count / RATE, peak_to_peak=np.ptp(x), maximum=x.max(), minimum=x.min(), sd=x.std(ddof=1), iqr=stats.iqr(x),
        skewness=stats.skew(x, bias=False), kurtosis=stats.kurtosis(x, bias=False, fisher=False),
        peak_count=len(peaks), peak_height=x[peaks].mean(), peak_prominence=shapes["prominences"].mean(),
        peak_width=1000 * shapes["widths"].mean() / RATE,
        mean_frequency=hertz @ shares, median_frequency=hertz[np.searchsorted(shares.cumsum(), 0.5)],
        fft_energy=x @ x, mean_power_density=density.mean(), snr=10 * np.log10(np.mean(x**2) / np.mean(around**2)),
        shannon_entropy=stats.entropy(shares, base=len(shares)), renyi_entropy=-np.log2(shares @ shares),
        log_energy_entropy=np.log(shares**2).sum(),
        hjorth_mobility=mobility[0] * RATE, hjorth_complexity=mobility[1] / mobility[0],
        higuchi_dimension=higuchi(x), hurst_exponent=hurst(x),
    )


def points(first, count):
    """As ClassifiersTest makes them. A feature has 41 values, so that binning loses none."""
    i = np.arange(first, first + count)[:, None]
    return np.rint(20 * np.sin(i * i * np.array([0.37, 0.91, 1.73]))) / 10


def classifiers():
    x, test = points(0, 300), points(1000, 8) + [0.013, 0.027, 0.031]
    lead = x[:, 0] + x[:, 1] ** 2 / 2 + np.sin(np.arange(300) * 2.3)
    y, even = lead > 1.5, lead > np.median(lead)
    yield "bayes", naive_bayes.GaussianNB(priors=[0.5, 0.5]).fit(x, y).predict_proba(test)[:, 1]
    # The sigmoid kernel has several optima, so two solvers need not agree on it.
    for kernel, cost in ("rbf", 1), ("rbf", 10), ("linear", 1):
        machine = svm.SVC(kernel=kernel, C=cost, gamma="auto", class_weight="balanced").fit(x, y)
        yield f"svm ({kernel}, C {cost})", special.expit(machine.decision_function(test))
    votes = neighbors.KNeighborsClassifier(15).fit(x, y).predict_proba(test) / np.bincount(y)
    yield "knn (k 15)", votes[:, 1] / votes.sum(axis=1)
    boosted = ensemble.AdaBoostClassifier(n_estimators=10).fit(x, even)
    margins = sum(w * (2 * tree.predict(test) - 1) for w, tree in zip(boosted.estimator_weights_, boosted.estimators_))
    yield "adaboost (depth 1)", special.expit(margins)


def write(name, rows):
    cell = lambda value: value if isinstance(value, str) else f"{value:.10g}".replace("nan", "NaN")
    (HERE / name).write_text("".join("\t".join(map(cell, row)) + "\n" for row in rows))


band = signal.butter(4, [80, 500], "bandpass", fs=RATE, output="sos")
whole = signal.sosfiltfilt(band, np.loadtxt(sys.argv[1], skiprows=1))
events = {first: features(whole, first, count) for first, count in [(4000, 14), (11000, 37), (23450, 120), (40000, 700)]}
write("features.tsv", [["first", *events[4000]]] + [[first, *found.values()] for first, found in events.items()])
write("classifiers.tsv", [[name, *scores] for name, scores in classifiers()])
