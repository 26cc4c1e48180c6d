using Seismic.Pushover.Model;

namespace Seismic.Pushover.Solver;

/// <summary>What the members have done between the last commit and the motion last evaluated.</summary>
internal sealed class Increment(FrameModel model, Structure structure)
{
    /// <summary>The responses at the last commit.</summary>
    public MemberResponse[] Start { get; } = new MemberResponse[model.MemberCount];

    /// <summary>The largest, as a share of a pier's crushing load.</summary>
    public double AxialChange()
    {
        double largest = 0;
        for (int member = 0; member < Start.Length; member++)
        {
            largest = Math.Max(largest, structure.AxialChange(member, Start[member].Forces.Axial));
        }

        return largest;
    }

    /// <summary>
    /// Whether any member has come to flow on another face of its limits, and whether any has left one.
    /// </summary>
    public (bool Met, bool Left) Faces()
    {
        Yielding met = Yielding.None;
        Yielding left = Yielding.None;
        for (int member = 0; member < Start.Length; member++)
        {
            Yielding before = Start[member].Yielding;
            Yielding now = structure.Responses[member].Yielding;
            met = met | (now & ~before);
            left = left | (before & ~now);
        }

        return (met != Yielding.None, left != Yielding.None);
    }

    /// <summary>
    /// Whether a pier has gone from sliding on an open section to bending alone. Those two faces can be almost
    /// parallel, and their corner then races along them with the axial force. The frame may be unstable while the pier
    /// is in it, which a step across it would miss.
    /// </summary>
    public bool HasLeftSlidingForBending()
    {
        for (int member = 0; member < Start.Length; member++)
        {
            Yielding before = Start[member].Yielding;
            Yielding now = structure.Responses[member].Yielding;
            if ((before & Yielding.OpenSection) != 0 && (now & Yielding.Shear) == 0 && (now & Yielding.Flexure) != 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>How many times it can be repeated before a member meets a limit.</summary>
    public double RepeatsToEvent() => NextEvent.Beyond(model, structure, Start);

    /// <summary>
    /// The most plastic rotation that a member has got wrong, rad. The flow is taken in the direction that it has at
    /// the end, which is exact on every face but those of sliding on an open section: they turn with the axial force.
    /// </summary>
    public double FlowError()
    {
        Span<Limit> before = stackalloc Limit[MemberLaw.MostLimits],
            now = stackalloc Limit[MemberLaw.MostLimits];
        double largest = 0;
        for (int member = 0; member < Start.Length; member++)
        {
            // At a corner the flow is free to take any direction between those of the two faces.
            ref readonly MemberResponse end = ref structure.Responses[member];
            if ((end.Yielding & Yielding.OpenSection) == 0 || !int.IsPow2((int)end.Yielding))
            {
                continue;
            }

            int edge = int.Log2((int)end.Yielding) / 2;
            MemberLaw law = model.Laws[member];
            if (edge < Math.Min(law.Limits(Start[member].Forces.Axial, before), law.Limits(end.Forces.Axial, now)))
            {
                largest = Math.Max(
                    largest,
                    Math.Abs((now[edge].Slope - before[edge].Slope) * (end.PlasticSway - Start[member].PlasticSway)) / 2
                );
            }
        }

        return largest;
    }
}
