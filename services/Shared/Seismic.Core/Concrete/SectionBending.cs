using Seismic.Codes;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Materials;

namespace Seismic.Core.Concrete;

/// <summary>
/// A section under an axial force and a moment, by plane sections (NTC 4.1.2.3.4). Forces in kN, positive in
/// compression.
/// </summary>
internal static class SectionBending
{
    private const double PeakStrain = ParabolaRectangle.PeakStrain;
    private const double UltimateStrain = ParabolaRectangle.UltimateStrain;

    // The strain at which the concrete leaves its linear range, over fc / Ec.
    private const double LinearRange = 1.8;

    public static double Squash(this ConcreteSection section, Strengths strengths) =>
        section.Area * strengths.Fc + section.Steel * Math.Min(strengths.Fy, ConcreteMaterial.BarModulus * PeakStrain);

    /// <summary>Negative.</summary>
    public static double Pull(this ConcreteSection section, Strengths strengths) => -section.Steel * strengths.Fy;

    /// <summary>
    /// About mid-depth, kNm. Once the whole depth is compressed it falls in a straight line to the squash load, on the
    /// safe side.
    /// </summary>
    public static double Moment(this ConcreteSection section, Strengths strengths, double axial)
    {
        double squash = section.Squash(strengths);
        if (axial >= squash || axial <= section.Pull(strengths))
        {
            return 0;
        }

        (double fullAxial, double fullMoment) = AtCrushing(section, strengths, section.Depth);
        double moment;
        if (axial >= fullAxial)
        {
            moment = fullMoment * (squash - axial) / (squash - fullAxial);
        }
        else
        {
            double neutral = Search.Threshold(0, section.Depth, depth =>
                AtCrushing(section, strengths, depth).Axial >= axial
            );
            moment = AtCrushing(section, strengths, neutral).Moment;
        }

        return section.JacketFactor * Math.Max(0, moment);
    }

    /// <summary>
    /// With the strengths of brittle checks, kNm. Sheets on the soffit count unless they fail before the bare section
    /// would.
    /// </summary>
    public static double StaticMoment(this ConcreteSection section, double axial) =>
        Math.Max(
            section.Moment(section.Material.Brittle, axial),
            WithSheets(section, section.Material.Brittle, SheetStrains(section).Design, axial).Moment
        );

    /// <summary>The same with the mean strengths, kNm.</summary>
    public static double SpanMoment(this ConcreteSection section, double axial) =>
        Math.Max(
            section.Moment(section.Material.Mean, axial),
            WithSheets(section, section.Material.Mean, SheetStrains(section).Mean, axial).Moment
        );

    /// <summary>
    /// At the face of a support, with the mean strengths, kNm. Sheets count only if they are anchored there.
    /// </summary>
    public static double HingeMoment(this ConcreteSection section, double axial) =>
        section.Fibres is { IsAnchored: true }
            ? section.SpanMoment(axial)
            : section.Moment(section.Material.Mean, axial);

    /// <summary>At which a hinge loses what its sheets add, 1/m; null when they add nothing.</summary>
    public static double? SheetFailureCurvature(this ConcreteSection section, double axial) =>
        section.HingeMoment(axial) > section.Moment(section.Material.Mean, axial)
            ? WithSheets(section, section.Material.Ductile, SheetStrains(section).Ductile, axial).Curvature
            : null;

    /// <summary>
    /// Of the cracked elastic section when its outer bars yield, 1/m; or, if that comes first, when the concrete
    /// leaves its linear range at a strain of 1.8 fc / Ec (Panagiotakos and Fardis, 2001).
    /// </summary>
    public static double YieldCurvature(this ConcreteSection section, double axial)
    {
        const double Far = 100;
        Strengths strengths = section.Material.Ductile;
        double modulus = section.Material.Modulus;
        double effective = section.EffectiveDepth;
        double Curvature(double neutral) =>
            Math.Min(
                neutral < effective
                    ? strengths.Fy / ConcreteMaterial.BarModulus / (effective - neutral)
                    : double.PositiveInfinity,
                neutral > 0 ? LinearRange * strengths.Fc / modulus / neutral : double.PositiveInfinity
            );
        double steel = section.Steel;
        double steelMoment = section.Reinforcement.Sum(bar => bar.Area * bar.Down);
        double Axial(double neutral)
        {
            double compressed = Math.Clamp(neutral, 0, section.Depth);
            return Curvature(neutral)
                * (
                    modulus * section.Width * compressed * (neutral - compressed / 2)
                    + ConcreteMaterial.BarModulus * (steel * neutral - steelMoment)
                );
        }

        return Curvature(
            Search.Threshold(-Far * section.Depth, Far * section.Depth, neutral => Axial(neutral) >= axial)
        );
    }

    private static (double Axial, double Moment) AtCrushing(
        ConcreteSection section,
        Strengths strengths,
        double neutral
    ) => Resultant(section, strengths, neutral, UltimateStrain);

    private static (double Axial, double Moment) Resultant(
        ConcreteSection section,
        Strengths strengths,
        double neutral,
        double topStrain
    )
    {
        var block = ParabolaRectangle.At(topStrain);
        double axial = block.Fullness * strengths.Fc * section.Width * neutral;
        double moment = axial * (section.Depth / 2 - block.Centroid * neutral);
        foreach (Bar bar in section.Reinforcement)
        {
            double elasticStress = ConcreteMaterial.BarModulus * topStrain * (1 - bar.Down / neutral);
            double force = bar.Area * Math.Clamp(elasticStress, -strengths.Fy, strengths.Fy);
            axial += force;
            moment += force * (section.Depth / 2 - bar.Down);
        }

        return (axial, moment);
    }

    private static (double Mean, double Ductile, double Design) SheetStrains(ConcreteSection section) =>
        section.Fibres?.BendingStrains(section.Material) ?? default;

    // The section fails when the sheets break or debond, or the concrete crushes, whichever is first.
    private static (double Moment, double Curvature) WithSheets(
        ConcreteSection section,
        Strengths strengths,
        double strain,
        double axial
    )
    {
        if (section.Fibres is not { SoffitPlies: > 0 } fibres)
        {
            return default;
        }

        double stiffness = fibres.Stiffness(fibres.SoffitPlies) * section.Width;
        double Curvature(double neutral) => Math.Min(UltimateStrain / neutral, strain / (section.Depth - neutral));
        (double Axial, double Moment) At(double neutral)
        {
            double pull = stiffness * Curvature(neutral) * (section.Depth - neutral);
            (double force, double moment) = Resultant(section, strengths, neutral, Curvature(neutral) * neutral);
            return (force - pull, moment + pull * section.Depth / 2);
        }

        if (At(section.Depth).Axial <= axial || axial <= section.Pull(strengths))
        {
            return default;
        }

        double balanced = Search.Threshold(0, section.Depth, neutral => At(neutral).Axial >= axial);
        return (At(balanced).Moment, Curvature(balanced));
    }
}
