package org.focalis.probe;

import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Stands in for a file manager: a small window at 40, 300 from which its arguments can be dragged as files. */
public final class FileDrag {
    private FileDrag() {}

    public static void main(String[] files) {
        Display display = new Display();
        Shell shell = new Shell(display, SWT.TITLE);
        shell.setText("Files");
        shell.setBounds(40, 300, 120, 120);
        DragSource source = new DragSource(shell, DND.DROP_COPY | DND.DROP_MOVE);
        source.setTransfer(FileTransfer.getInstance());
        source.addListener(DND.DragSetData, event -> event.data = files);
        source.addListener(
                DND.DragEnd, event -> System.out.println(event.detail == DND.DROP_COPY ? "copied" : "not copied"));
        source.addListener(DND.DragEnd, event -> display.asyncExec(shell::close));
        shell.open();
        while (!shell.isDisposed()) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
    }
}
