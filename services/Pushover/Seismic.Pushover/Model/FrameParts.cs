using Seismic.Core.Geometry;

namespace Seismic.Pushover.Model;

internal static class FrameParts
{
    /// <summary>
    /// The structures of a frame that share nothing above the ground, the heaviest first.
    /// With floors of no stiffness, each wall is one.
    /// </summary>
    public static List<Frame> Split(Frame frame)
    {
        Dictionary<int, int> index = frame.Nodes.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        var sets = new DisjointSets(frame.Nodes.Count);
        IEnumerable<IList<int>> joints =
        [
            .. frame.Members.Select(member => new[] { member.NodeI, member.NodeJ }),
            .. frame.Links.Select(link => new[] { link.NodeI, link.NodeJ }),
            .. frame.Membranes.Select(membrane => membrane.Nodes),
            .. frame.Nodes.Where(node => node.HasDiaphragm).Select(node => new[] { node.Id, node.Diaphragm }),
        ];
        foreach (IList<int> joint in joints)
        {
            foreach (int id in joint)
            {
                sets.Join(index[joint[0]], index[id]);
            }
        }

        Dictionary<int, Frame> parts = [];
        Frame PartOf(int id)
        {
            int root = sets.Find(index[id]);
            return parts.TryGetValue(root, out Frame? part)
                ? part
                : parts[root] = new Frame { OutOfPlaneStiffness = frame.OutOfPlaneStiffness };
        }

        void Share<T>(IEnumerable<T> items, Func<T, int> node, Func<Frame, ICollection<T>> list)
        {
            foreach (T item in items)
            {
                list(PartOf(node(item))).Add(item);
            }
        }

        Share(frame.Nodes, node => node.Id, part => part.Nodes);
        Share(frame.Members, member => member.NodeI, part => part.Members);
        Share(frame.Links, link => link.NodeI, part => part.Links);
        Share(frame.SecondOrderLinks, link => link.NodeJ, part => part.SecondOrderLinks);
        Share(frame.Membranes, membrane => membrane.Nodes[0], part => part.Membranes);
        Share(frame.Masses, mass => mass.Node, part => part.Masses);
        Share(frame.GravityLoads, load => load.Node, part => part.GravityLoads);
        return
        [
            .. parts
                .Values.Where(part => part.Members.Count + part.Masses.Count + part.GravityLoads.Count > 0)
                .OrderByDescending(part => Math.Round(part.Masses.Sum(mass => mass.MassT), 6)),
        ];
    }
}
