package org.primed.checker.internal.liveness;

import java.util.BitSet;
import org.primed.checker.internal.storage.Cancellation;
import org.primed.checker.internal.storage.IntArray;
import org.primed.checker.internal.storage.Workspace;

/**
 * Splits a product into strongly connected components, and those again, by Tarjan's algorithm without recursion. The
 * pairs stand in a row in which each component is a range, so splitting a range disturbs nothing outside it.
 */
final class Components {
    /** Place 0 is for the pairs without edges, which no range holds. */
    private static final int FIRST_PLACE = 1;
    private static final int DONE = Integer.MAX_VALUE;
    /** A suspended visit is a pair, its next edge and its low link. */
    private static final int FRAME = 3;

    private final Product product;
    private final Cancellation cancellation;
    private final IntArray row;
    private final IntArray places;
    /** At a component's first place, the place after its last. */
    private final IntArray ends;
    private final IntArray newRow;
    /** Zero before a visit, then the height of the stack with the pair on it, then {@link #DONE}. */
    private final IntArray indices;
    private final IntArray stack;
    private final IntArray frames;
    private final int endPlace;
    private int height;
    private int filledFrom;

    /** Pairs, and the edges among them that carry no forbidden mark. */
    record Region(int from, int to, BitSet forbidden) { }

    Components(Product product, Workspace workspace, Cancellation cancellation) {
        this.product = product;
        this.cancellation = cancellation;
        row = workspace.allocate(0);
        places = workspace.allocate(product.size());
        indices = workspace.allocate(product.size());
        int place = FIRST_PLACE;
        for (int pair = 0; pair < product.size(); pair++) {
            if (product.firstEdge(pair) < product.endEdge(pair)) {
                places.set(pair, place);
                row.put(place++, pair);
            }
        }
        endPlace = place;
        ends = workspace.allocate(endPlace);
        newRow = workspace.allocate(endPlace);
        stack = workspace.allocate(0);
        frames = workspace.allocate(0);
    }

    Region whole(BitSet forbidden) {
        return new Region(FIRST_PLACE, endPlace, forbidden);
    }

    int pairAt(int place) {
        return row.get(place);
    }

    int placeOf(int pair) {
        return places.get(pair);
    }

    /** The component that starts at a place, once the region around it is split. */
    Region componentAt(int place, BitSet forbidden) {
        return new Region(place, ends.get(place), forbidden);
    }

    /** Where the edges of a pair end, for a region: at their start if the pair's own marks are forbidden. */
    int endEdge(int pair, Region region) {
        return product.pairMarks(pair).intersects(region.forbidden()) ? product.firstEdge(pair) : product.endEdge(pair);
    }

    boolean keeps(int edge, Region region) {
        int place = places.get(product.target(edge));
        return place >= region.from() && place < region.to() && !product.edgeMarks(edge).intersects(region.forbidden());
    }

    /** Puts each component of a region in a range of its own. */
    void split(Region region) {
        for (int place = region.from(); place < region.to(); place++) {
            indices.set(row.get(place), 0);
        }
        filledFrom = region.to();
        for (int place = region.from(); place < region.to(); place++) {
            if (indices.get(row.get(place)) == 0) {
                visit(row.get(place), region);
            }
        }
        for (int place = region.from(); place < region.to(); place++) {
            row.set(place, newRow.get(place));
            places.set(newRow.get(place), place);
        }
    }

    private void visit(int root, Region region) {
        long depth = 0;
        int pair = root;
        int low = push(pair);
        int edge = product.firstEdge(pair);
        int end = endEdge(pair, region);
        while (true) {
            if (edge == end) {
                if (low == indices.get(pair)) {
                    popComponent(low);
                }
                if (depth == 0) {
                    return;
                }
                depth -= FRAME;
                pair = frames.get(depth);
                edge = frames.get(depth + 1);
                low = Math.min(low, frames.get(depth + 2));
                end = product.endEdge(pair);
            } else if (keeps(edge++, region)) {
                int target = product.target(edge - 1);
                int index = indices.get(target);
                if (index != 0) {
                    low = Math.min(low, index);
                    continue;
                }
                frames.put(depth + 2, low);
                frames.set(depth, pair);
                frames.set(depth + 1, edge);
                depth += FRAME;
                pair = target;
                low = push(pair);
                edge = product.firstEdge(pair);
                end = endEdge(pair, region);
            }
        }
    }

    private int push(int pair) {
        cancellation.check();
        stack.put(height++, pair);
        indices.set(pair, height);
        return height;
    }

    private void popComponent(int rootIndex) {
        int end = filledFrom;
        while (height >= rootIndex) {
            int pair = stack.get(--height);
            indices.set(pair, DONE);
            newRow.set(--filledFrom, pair);
        }
        ends.set(filledFrom, end);
    }
}
