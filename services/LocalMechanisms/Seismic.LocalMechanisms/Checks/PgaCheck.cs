using Seismic.Codes.Circolare2019;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.LocalMechanisms.Checks;

/// <summary>One of the checks of a mechanism that a sheet lists, in terms of PGA.</summary>
internal sealed record PgaCheck(string Id, Words Description, SeismicCapacity Capacity)
{
    public static PgaCheck[] AllOf(MechanismResult result)
    {
        PgaCheck damage = At("sld", "SLD", result.Sld);
        if (result.SlvLinear is null)
        {
            return [damage, At("slv", "SLV, q = 2", result.Slv), At("slv_q1", "SLV, q = 1", result.SlvQ1)];
        }

        return
        [
            damage,
            At("slv_linear", "SLV, q = 2", result.SlvLinear),
            ByDisplacement("slv", "SLV", result.Slv),
            ByDisplacement("slc", "SLC", result.Slc),
        ];
    }

    public Verification Verify() =>
        Results.Verification(Id, Description, Capacity.PgaDemandG, Capacity.PgaCapacityG, "g", LinearKinematics.Source);

    private static PgaCheck At(string id, string state, SeismicCapacity capacity) =>
        new(id, Words.Of("mechanism.pga_at", $"PGA at {state}"), capacity);

    private static PgaCheck ByDisplacement(string id, string state, SeismicCapacity capacity) =>
        new(id, Words.Of("mechanism.pga_by_displacement", $"PGA at {state}, by displacement"), capacity);
}
