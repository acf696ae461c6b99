package org.focalis.ui.internal.state;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.bindings.keys.ParseException;
import org.eclipse.jface.bindings.keys.SWTKeySupport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/**
 * Something that the user can ask for. The menus, the keys and the list of shortcuts are all made from these.
 *
 * @param key as JFace spells it, such as {@code M1+O}, with a blank between alternatives; empty if it has none
 */
public record Command(String menu, String title, String key, BooleanSupplier enabled, Runnable action) {
    /** The other keys work on the traces and in the review alone, since they would take letters from text fields. */
    public boolean worksEverywhere() {
        return key.matches("M1\\+.*|F\\d+");
    }

    boolean matches(Event event) {
        if (key.isEmpty() || worksEverywhere() || (event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
            return false;
        }
        return key.length() == 1
                ? Character.toUpperCase(event.character) == key.charAt(0)
                : Arrays.stream(key.split(" ", 0))
                        .anyMatch(one -> SWTKeySupport.convertKeyStrokeToAccelerator(stroke(one))
                                == ((event.stateMask & SWT.SHIFT) | event.keyCode));
    }

    /** As this system's keyboards name it. */
    public String keyText() {
        return key.length() <= 1
                ? key
                : Arrays.stream(key.split(" ", 0))
                        .map(one -> SWTKeySupport.getKeyFormatterForPlatform().format(stroke(one)))
                        .collect(Collectors.joining(" or "));
    }

    private static KeyStroke stroke(String one) {
        try {
            return KeyStroke.getInstance(one);
        } catch (ParseException e) {
            throw new IllegalArgumentException(one, e);
        }
    }
}
