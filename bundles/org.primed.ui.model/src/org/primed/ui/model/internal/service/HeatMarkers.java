package org.primed.ui.model.internal.service;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.primed.syntax.Range;
import org.primed.ui.explore.Explorer;
import org.primed.ui.model.internal.report.HeatMap;

/** Puts a heat map on the specs, as markers that their editors paint. */
final class HeatMarkers {
    private static final String HEAT = "org.primed.ui.model.heat";
    private static final int MAX_PATCHES = 5000;

    private HeatMarkers() {
    }

    /** Replaces the one before. */
    static void show(List<HeatMap.Patch> patches) {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        try {
            workspace.run(_ -> {
                workspace.getRoot().deleteMarkers(HEAT, true, IResource.DEPTH_INFINITE);
                for (HeatMap.Patch patch : patches.subList(0, Math.min(patches.size(), MAX_PATCHES))) {
                    Range range = patch.range();
                    if (range.source().path() instanceof Path path && Explorer.fileOf(path) instanceof IFile file) {
                        file.createMarker(HEAT + "." + patch.heat().name().toLowerCase(Locale.ROOT), Map.of(
                                IMarker.CHAR_START, range.start(), IMarker.CHAR_END, range.end(),
                                IMarker.LINE_NUMBER, range.line(), IMarker.MESSAGE, patch.explanation()));
                    }
                }
            }, null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }
}
