package dev.burin.assembly;

import dev.burin.geometry.internal.bvh.Boxes;
import dev.burin.geometry.internal.bvh.Bvh;
import dev.burin.task.TaskContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds the pairs of bodies whose boxes come close, and keeps the worst contact of each pair of parts. */
final class ClashFinder {
    private record Member(int part, ClashBody body) {}

    private record Pair(Member one, Member other) {}

    private ClashFinder() {}

    static List<Clash> find(List<Part> parts, double clearance, TaskContext context) {
        List<List<ClashBody>> bodies = Assembly.forEach(
                parts,
                part -> part.bodies(context).stream()
                        .filter(body -> body.mesh().triangleCount() > 0)
                        .map(body -> new ClashBody(body, context))
                        .toList(),
                context.stage(0, 0.2));
        List<Member> members = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            for (ClashBody body : bodies.get(part)) {
                members.add(new Member(part, body));
            }
        }
        List<Pair> pairs = candidates(members, clearance, context);
        List<Optional<Contact>> contacts = Assembly.forEach(
                pairs,
                pair -> ContactSearch.between(pair.one.body, pair.other.body, clearance, context),
                context.stage(0.2, 1));
        Map<Long, Contact> worst = new TreeMap<>();
        for (int i = 0; i < pairs.size(); i++) {
            long key = (long) pairs.get(i).one.part * parts.size() + pairs.get(i).other.part;
            contacts.get(i).ifPresent(contact -> worst.merge(key, contact, BinaryOperator.minBy(Contact.WORST_FIRST)));
        }
        return worst.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Contact.WORST_FIRST))
                .map(found -> new Clash(
                        parts.get((int) (found.getKey() / parts.size())),
                        parts.get((int) (found.getKey() % parts.size())),
                        found.getValue()))
                .toList();
    }

    private static List<Pair> candidates(List<Member> members, double clearance, TaskContext context) {
        float[] boxes = Boxes.empty(members.size());
        for (int i = 0; i < members.size(); i++) {
            ClashBody body = members.get(i).body;
            Vector3dc origin = members.get(0).body.bounds.center();
            var margin = new Vector3d(
                    clearance / 2 + body.error + body.rounding + ContactSearch.TOUCH * body.bounds.diagonal());
            Vector3d low = body.bounds.min().sub(origin, new Vector3d());
            Vector3d high = body.bounds.max().sub(origin, new Vector3d());
            Boxes.addRoundedOutwards(boxes, i, low.sub(margin), high.add(margin));
        }
        Bvh tree = Bvh.over(members.size(), (member, into, box) -> Boxes.addBox(into, box, boxes, member), 2);
        List<Pair> pairs = new ArrayList<>();
        IntStream.range(0, members.size()).forEach(one -> {
            context.checkCancelled();
            tree.traverse(node -> Boxes.meet(boxes, one, tree.boxes(), node), other -> {
                if (members.get(one).part < members.get(other).part && Boxes.meet(boxes, one, boxes, other)) {
                    pairs.add(new Pair(members.get(one), members.get(other)));
                }
            });
        });
        return pairs;
    }
}
