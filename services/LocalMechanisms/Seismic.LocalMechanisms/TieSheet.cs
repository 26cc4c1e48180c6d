using Seismic.Core.Checks;
using Seismic.Core.Records;

namespace Seismic.LocalMechanisms;

internal static class TieSheet
{
    private static readonly string[] Failures =
    [
        "yield of the bars",
        "bending of the plate",
        "punching of the wall",
        "bearing under the plate",
    ];

    public static CalculationSheet Write(TieFile tie)
    {
        var sheet = new CalculationSheet { Title = "Capacity of a tie" };
        tie.Masonry.Put(sheet, "fd_mpa", "f", tie.Masonry.Mean.Fm, "Compressive strength");
        tie.Masonry.Put(sheet, "tau0d_mpa", "τ0", tie.Masonry.Mean.Tau0, "Shear strength, diagonal cracking");
        Value[] strengths = tie.Steel.Describe(tie.Wall);
        double capacity = tie.Steel.Capacity(tie.Wall);
        sheet.Values.Add(strengths);
        sheet.Put("breaking_strain", "εu", tie.Steel.Strain(capacity), "", "Strain at which the tie is lost");
        sheet.Conclude(
            "governing",
            "Governed by",
            Failures[Array.FindIndex(strengths, strength => strength.Value_ == capacity)]
        );
        if (tie.Force is { } force)
        {
            sheet.Verify("tie", "Force in the tie", force, capacity, "kN", "");
        }

        return sheet;
    }
}
