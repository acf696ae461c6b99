package org.focalis.ui.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;

/** A value of the display thread that tells its listeners when it is set. */
public final class Observable<T> {
    private final List<Consumer<T>> listeners = new ArrayList<>();
    private T value;

    public Observable(T value) {
        this.value = value;
    }

    public T get() {
        return value;
    }

    public void set(T next) {
        value = next;
        // A listener may set it again, or dispose of a later one's widget.
        List.copyOf(listeners).stream().filter(listeners::contains).forEach(listener -> listener.accept(value));
    }

    /** Tells the listeners only of a value that differs. */
    public void update(T next) {
        if (!Objects.equals(next, value)) {
            set(next);
        }
    }

    public void listen(Consumer<T> listener) {
        listeners.add(listener);
    }

    /** Tells the listener now, and then for as long as its widget exists. */
    public void follow(Widget owner, Consumer<T> listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
        listener.accept(value);
    }
}
