using Seismic.Pushover.Model;

namespace Seismic.Pushover.Solver;

/// <summary>
/// Finds the members that only just reach their shear strength. The briefest yield gives a member the drift limit of
/// shear for good, and a small error could make or miss it.
/// </summary>
/// <param name="margin">That error, as a share of the shear strength.</param>
internal sealed class ShearUtilisation(FrameModel model, Structure structure, double margin)
{
    // The largest share of its shear strength that each has used. Flow in shear takes it past 1, by the force that the
    // flow has relieved. A member with no drift limit of shear has nothing at stake, and starts out of reach.
    private readonly double[] _used =
    [
        .. model.Frame.Members.Select(member => member.HasShearDriftLimit ? 0 : double.PositiveInfinity),
    ];

    public bool IsNearStrength(int member) => Math.Abs(_used[member] - 1) < margin;

    /// <summary>Takes in a converged state, before the structure commits it.</summary>
    public void Note()
    {
        Span<Limit> limits = stackalloc Limit[MemberLaw.MostLimits];
        for (int member = 0; member < _used.Length; member++)
        {
            // A member in tension has no shear strength.
            ref readonly MemberResponse response = ref structure.Responses[member];
            if (_used[member] >= 1 + margin || (response.Yielding & Yielding.Bowed) != 0)
            {
                continue;
            }

            // Without the hardening, which would take a lightly loaded pier past its limits.
            MemberLaw law = model.Laws[member];
            Basic forces = law.Elastic(
                response.Deformation + law.Rest + new Basic(0, -response.PlasticSway, -response.PlasticBow)
            );
            if ((response.Yielding & Yielding.Shear) != 0)
            {
                double relieved = law.Stiffness.Sway * (response.PlasticSway - structure.Memories[member].PlasticSway);
                _used[member] = Math.Max(1, _used[member]) + Math.Abs(relieved / forces.Sway);
                continue;
            }

            foreach (ref readonly Limit limit in limits[1..law.Limits(forces.Axial, limits)])
            {
                _used[member] = Math.Max(
                    _used[member],
                    Math.Min(1, Math.Abs(forces.Sway) / limit.SwayAtEndMoment(forces.LargerEnd))
                );
            }
        }
    }
}
