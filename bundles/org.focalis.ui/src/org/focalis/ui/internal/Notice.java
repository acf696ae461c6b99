package org.focalis.ui.internal;

import org.eclipse.swt.widgets.Composite;
import org.focalis.ui.internal.widgets.Form;

/** A dialog that is only read. */
abstract class Notice extends Form {
    Notice(String title, int width) {
        super(title, width);
    }

    @Override
    protected void accept() {
        // It has no fields.
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Close", true);
    }
}
