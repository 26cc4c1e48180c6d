using Seismic.Codes;
using Seismic.Core.Checks;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.LocalMechanisms.Checks;

/// <summary>The capacity of a tie with its plate, and what limits it.</summary>
internal static class TieSheet
{
    private static readonly Words[] Failures =
    [
        Words.Of("mechanism.yield_bars", "yield of the bars"),
        Words.Of("mechanism.bending_plate", "bending of the plate"),
        Words.Of("mechanism.punching_wall", "punching of the wall"),
        Words.Of("mechanism.bearing_under_plate", "bearing under the plate"),
    ];

    public static CalculationSheet Write(TieFile tie)
    {
        var sheet = new CalculationSheet { TitleWords = Words.Of("mechanism.capacity_tie", "Capacity of a tie") };
        tie.Masonry.Put(
            sheet,
            "fd_mpa",
            "f",
            tie.Masonry.Mean.Fm,
            Words.Of("mechanism.compressive_strength", "Compressive strength")
        );
        tie.Masonry.Put(
            sheet,
            "tau0d_mpa",
            "τ0",
            tie.Masonry.Mean.Tau0,
            Words.Of("mechanism.shear_strength_diagonal_cracking", "Shear strength, diagonal cracking")
        );
        Value[] strengths = tie.Steel.Describe(tie.Wall);
        double capacity = tie.Steel.Capacity(tie.Wall);
        sheet.Values.Add(strengths);
        sheet.Put(
            "breaking_strain",
            "εu",
            tie.Steel.Strain(capacity),
            "",
            Words.Of("mechanism.tie_breaking_strain", "Strain at which the tie is lost")
        );
        sheet.Conclude(
            "governing",
            Words.Of("mechanism.governed_by", "Governed by"),
            Failures[Array.FindIndex(strengths, strength => strength.Value_ == capacity)]
        );
        if (tie.Force is { } force)
        {
            sheet.Verify(
                "tie",
                Words.Of("mechanism.force_tie", "Force in the tie"),
                force,
                capacity,
                "kN",
                Clause.None
            );
        }

        return sheet;
    }
}
