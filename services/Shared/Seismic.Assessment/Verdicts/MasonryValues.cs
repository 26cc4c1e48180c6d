using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Buildings;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Assessment.Verdicts;

/// <summary>Lists a masonry's mean values, and those that the analyses take.</summary>
internal static class MasonryValues
{
    public static MaterialValues Of(Masonry masonry, Building building)
    {
        double factor = building.ConfidenceFactor;
        double cracked = building.Settings.CrackedStiffness;

        Value Strength(string id, string symbol, string meanSymbol, double mean, double design, Words description)
        {
            Clause clause = Circolare.Section("C8.5.4");
            Value line = Results.Value(id, symbol, InMpa(design), "MPa", description, clause, $"{meanSymbol} / FC");
            return line.With($"{InMpa(mean)} / {factor}");
        }

        Value Modulus(string id, string symbol, double uncracked, Words description)
        {
            Clause clause = Ntc.Section("7.2.6");
            double modulus = InMpa(cracked * uncracked);
            Value line = Results.Value(id, $"{symbol}cr", modulus, "MPa", description, clause, $"kcr · {symbol}");
            return line.With($"{cracked} · {InMpa(uncracked)}");
        }

        var compression = Words.Of("verdict.compressive_strength", "Compressive strength");
        var diagonal = Words.Of("verdict.shear_strength_diagonal_cracking", "Shear strength, diagonal cracking");
        var sliding = Words.Of("verdict.shear_strength_bed_joints", "Shear strength of the bed joints");
        var horizontal = Words.Of("verdict.horizontal_strength", "Compressive strength along the bed joints");
        var elastic = Words.Of("verdict.elastic_modulus_cracked", "Elastic modulus, cracked");
        var shear = Words.Of("verdict.shear_modulus_cracked", "Shear modulus, cracked");
        MasonryStrength strength = masonry.Design(factor);
        MaterialValues values = masonry.Describe();
        values.DesignValues.Add([
            Strength("fd_mpa", "fd", "f", masonry.Fm, strength.Compression, compression),
            Strength("tau0d_mpa", "τ0d", "τ0", masonry.Tau0, strength.Tau0, diagonal),
            Strength("fv0d_mpa", "fv0d", "fv0", masonry.Fv0, strength.Fv0, sliding),
            Strength("fhd_mpa", "fhd", "fh", masonry.Fh, strength.Horizontal, horizontal),
            Modulus("e_cracked_mpa", "E", masonry.E, elastic),
            Modulus("g_cracked_mpa", "G", masonry.G, shear),
        ]);
        return values;
    }

    private static double InMpa(double kpa) => kpa / Units.KpaPerMpa;
}
