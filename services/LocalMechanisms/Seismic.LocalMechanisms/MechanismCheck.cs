using Seismic.Core;
using Seismic.Core.Spectra;

namespace Seismic.LocalMechanisms;

/// <summary>The linear check of a mechanism at SLD and SLV (C8.7.1.2.1.5 and .7), in terms of PGA as the guideline's 5.1.3 and 5.1.4 ask.</summary>
/// <param name="buildingHeight">m.</param>
internal sealed class MechanismCheck(SeismicSite site, double buildingHeight, int storeys)
{
    private const double BehaviourFactor = 2;

    /// <summary>Fills in the capacities of a result whose a0 and z are set.</summary>
    public void Verify(MechanismResult result)
    {
        double activation = result.A0G;
        var floor = FloorMotion.At(Math.Min(result.ZM, buildingHeight), buildingHeight, storeys);

        // Low in a building the first mode gives less than the ground's own acceleration, which then governs.
        double Usage(Spectrum spectrum) => activation > 0 ? Math.Max(spectrum.Pga, floor.PeakAcceleration(spectrum)) / activation : double.PositiveInfinity;
        CapacityEarthquake start = site.Reach(Usage, PastTable.Scale);
        result.Sld = site.Assess(LimitState.Sld, Usage, start);
        result.Slv = site.Compare(LimitState.Slv, site.ReachPga(BehaviourFactor * result.Sld.PgaCapacityG));
        result.SlvQ1 = site.Compare(LimitState.Slv, site.ReachPga(result.Sld.PgaCapacityG));
        result.Outcome = result.Slv.Outcome;
        if (result.ZM > 0)
        {
            result.Values.Add(Results.Value("t1_s", "T1", floor.Period, "s", "First period of the building", "C7.3.3.2", "0.05 H^0.75").With($"0.05 · {buildingHeight}^0.75"));
            result.Values.Add(Results.Value("psi", "ψ1", floor.Shape, "", "First mode at the mechanism's height", "C7.2.3", "z / H").With($"{Math.Min(result.ZM, buildingHeight)} / {buildingHeight}"));
            result.Values.Add(Results.Value("gamma1", "γ1", floor.Participation, "", "Participation factor of the first mode", "C7.2.3", "3n / (2n + 1)").With($"3 · {storeys} / (2 · {storeys} + 1)"));
            result.Values.Add(Results.Value("se_g", "Se(T1)", activation / floor.Amplification, "g", "Spectral ordinate that starts the mechanism", "Resisto (17)", "a0 / (γ1 ψ1 √(1 + 0.0004 ξ²))")
                .With($"{activation} / ({floor.Participation} · {floor.Shape} · √(1 + 0.0004 · {Spectrum.DefaultDamping}²))"));
        }

        result.Values.Add(Results.Value("ag_g", "ag", start.Spectrum.Ag, "g", "Acceleration on rock that starts the mechanism", "Resisto 5.1.3"));
    }

    /// <summary>The last steps of a verified mechanism, from the earthquake that starts it to its indices.</summary>
    public static IEnumerable<Value> Indices(MechanismResult result)
    {
        (SeismicCapacity damage, SeismicCapacity life) = (result.Sld, result.Slv);
        yield return Math.Abs(damage.PgaCapacityG - result.A0G) < 1e-6
            ? Results.Value("sld_pga_capacity_g", "PGA,C (SLD)", damage.PgaCapacityG, "g", "Capacity at SLD: the ground's own acceleration starts the mechanism", "C8.7.1.2.1.5", "a0")
            : Results.Value("sld_pga_capacity_g", "PGA,C (SLD)", damage.PgaCapacityG, "g", "Capacity at SLD: the PGA of the earthquake that starts the mechanism", "C8.7.1.2.1.5");
        yield return Results.Value("sld_zeta_e", "ζE (SLD)", damage.ZetaE, "", "Safety index at SLD", "NTC 8.3", "PGA,C / PGA,D").With($"{damage.PgaCapacityG} / {damage.PgaDemandG}");
        yield return Results.Value("slv_pga_capacity_g", "PGA,C (SLV)", life.PgaCapacityG, "g", "Capacity at SLV", "C8.7.1.2.1.7", "q · PGA,C (SLD)").With($"{BehaviourFactor} · {damage.PgaCapacityG}");
        yield return Results.Value("slv_zeta_e", "ζE (SLV)", life.ZetaE, "", "Safety index at SLV", "NTC 8.3", "PGA,C / PGA,D").With($"{life.PgaCapacityG} / {life.PgaDemandG}");
    }
}
