package org.focalis.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;

/** A value of the display thread that tells its listeners when it is set. */
final class Observable<T> {
    private final List<Consumer<T>> listeners = new ArrayList<>();
    private T value;

    Observable(T value) {
        this.value = value;
    }

    T get() {
        return value;
    }

    void set(T next) {
        value = next;
        List.copyOf(listeners).forEach(listener -> listener.accept(next));
    }

    /** Tells the listener now, and then for as long as its widget exists. */
    void follow(Widget owner, Consumer<T> listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
        listener.accept(value);
    }
}
