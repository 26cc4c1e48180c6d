namespace Seismic.Pushover.Sparse;

/// <summary>
/// The symbolic phase of a multifrontal factorisation (Duff and Reid, 1983). It depends on the connectivity alone,
/// so one tree serves every iteration of every pushover of a frame, on any thread.
/// </summary>
internal sealed class FrontTree
{
    // A child joins its parent when that saves time. In multiply-adds, this is the price of a front, of an entry of the
    // factors, which every solution reads, and of an entry of an update, which is added to the parent one number at a
    // time.
    private const double FrontCost = 1500,
        FactorEntryCost = 16,
        UpdateEntryCost = 14;

    private readonly int[] _frontOfEquation;

    /// <param name="cliques">The unknowns that each element joins.</param>
    public FrontTree(int unknowns, IEnumerable<int[]> cliques)
    {
        List<Group> groups = ChildrenFirst(Amalgamate(unknowns, MinimumFill.Order(unknowns, cliques)));
        EquationOf = new int[unknowns];
        foreach ((int equation, int unknown) in groups.SelectMany(group => group.Unknowns).Index())
        {
            EquationOf[unknown] = equation;
        }

        Dictionary<Group, int> indexOf = groups.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        Fronts =
        [
            .. groups.Select(group => new Front(
                EquationOf[group.Unknowns[0]],
                group.Unknowns.Count,
                [.. group.Border.Select(unknown => EquationOf[unknown]).Order()],
                group.Parent is null ? -1 : indexOf[group.Parent]
            )),
        ];
        _frontOfEquation = [.. Fronts.SelectMany((front, index) => Enumerable.Repeat(index, front.Pivots))];
        foreach (
            IGrouping<int, int> children in Enumerable
                .Range(0, Fronts.Length)
                .GroupBy(index => Fronts[index].Parent)
                .Where(children => children.Key >= 0)
        )
        {
            Front parent = Fronts[children.Key];
            parent.Children = [.. children];
            foreach (int child in children)
            {
                Fronts[child].InParent = [.. Fronts[child].Border.Select(parent.Local)];
            }
        }
    }

    /// <summary>The place of each unknown in the order of elimination.</summary>
    public int[] EquationOf { get; }

    public int EquationCount => EquationOf.Length;

    /// <summary>Children before their parents.</summary>
    public Front[] Fronts { get; }

    /// <summary>For each element, the front that assembles it; −1 for one with no equations.</summary>
    public int[] FrontOfElement { get; private set; } = [];

    /// <summary>For each element, where its equations stand in that front.</summary>
    public int[][] ElementPlaces { get; private set; } = [];

    /// <summary>Assigns the elements to fronts, once their equations are known.</summary>
    public void Place(IReadOnlyList<int[]> elementEquations)
    {
        FrontOfElement =
        [
            .. elementEquations.Select(equations => equations.Length == 0 ? -1 : _frontOfEquation[equations.Min()]),
        ];
        ElementPlaces =
        [
            .. elementEquations.Select(
                (equations, element) =>
                    equations.Select(equation => Fronts[FrontOfElement[element]].Local(equation)).ToArray()
            ),
        ];
        foreach (
            IGrouping<int, int> elements in Enumerable
                .Range(0, elementEquations.Count)
                .GroupBy(element => FrontOfElement[element])
                .Where(elements => elements.Key >= 0)
        )
        {
            Fronts[elements.Key].Elements = [.. elements];
        }
    }

    private static double Cost(int pivots, int border)
    {
        double size = pivots + border,
            update = (double)border * border;
        return FrontCost
            + (size * size * size - update * border) / 3
            + FactorEntryCost * (size * size - update)
            + UpdateEntryCost * update;
    }

    private static List<Group> Amalgamate(int unknowns, List<(int[] Unknowns, int[] Neighbours)> order)
    {
        int[] turn = new int[unknowns];
        foreach ((int index, (int[] together, _)) in order.Index())
        {
            Array.ForEach(together, unknown => turn[unknown] = index);
        }

        List<Group> groups = [.. order.Select(entry => new Group([.. entry.Unknowns], entry.Neighbours))];
        List<Group> kept = [];
        foreach (Group group in groups)
        {
            Group? parent = group.Parent =
                group.Border.Length == 0 ? null : groups[group.Border.Min(unknown => turn[unknown])];
            if (
                parent is not null
                && Cost(group.Unknowns.Count + parent.Unknowns.Count, parent.Border.Length)
                    <= group.OwnCost + parent.OwnCost
            )
            {
                parent.Unknowns.InsertRange(0, group.Unknowns);
                group.Merged = true;
            }
            else
            {
                kept.Add(group);
            }
        }

        foreach (Group group in kept)
        {
            while (group.Parent is { Merged: true })
            {
                group.Parent = group.Parent.Parent;
            }
        }

        return kept;
    }

    // Each subtree in one run, so that a front finds the updates of its children still in the cache.
    private static List<Group> ChildrenFirst(List<Group> groups)
    {
        ILookup<Group?, Group> children = groups.ToLookup(group => group.Parent);
        Stack<Group> waiting = new(children[null]);
        List<Group> order = [];
        while (waiting.TryPop(out Group? group))
        {
            order.Add(group);
            children[group].ToList().ForEach(waiting.Push);
        }

        order.Reverse();
        return order;
    }

    private sealed class Group(List<int> unknowns, int[] border)
    {
        public List<int> Unknowns => unknowns;

        public int[] Border => border;

        public double OwnCost => Cost(unknowns.Count, border.Length);

        public Group? Parent { get; set; }

        public bool Merged { get; set; }
    }
}
