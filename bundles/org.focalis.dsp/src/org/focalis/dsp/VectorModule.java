package org.focalis.dsp;

/**
 * Finds the Vector API, which is still an incubator module. Named on Java's command line it would put a warning before every
 * command's output, so the launcher opens the runtime's own module loader instead, and it is loaded here when first needed.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    static final Lanes LANES = !Boolean.getBoolean("focalis.scalar") && load() ? vectors() : Lanes.SCALAR;

    /** Whether four doubles fit a register. */
    static final boolean QUADS = LANES instanceof VectorLanes && VectorLanes.holdsFourDoubles();

    private VectorModule() {}

    private static boolean load() {
        try {
            return ModuleLayer.boot().findModule(NAME).isPresent()
                    || Class.forName("jdk.internal.module.Modules")
                                    .getMethod("loadModule", String.class)
                                    .invoke(null, NAME)
                            != null;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    private static Lanes vectors() {
        try {
            return VectorLanes.isWorthIt() ? new VectorLanes() : Lanes.SCALAR;
        } catch (LinkageError e) {
            return Lanes.SCALAR;
        }
    }
}
