using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Core.Materials;

/// <summary>The `masonry` of a stand-alone check, with the factors that give its design strengths.</summary>
/// <param name="PartialFactor">γM.</param>
internal sealed record CheckedMasonry(Masonry Mean, KnowledgeLevel Level, double ConfidenceFactor, double PartialFactor)
{
    /// <summary>γM in a seismic check (C8.7.1).</summary>
    public const double Seismic = MasonryFactors.Seismic;

    /// <summary>The highest γM of NTC Table 4.5.II.</summary>
    public const double Static = MasonryFactors.Static;

    public MasonryStrength Design => Mean.Design(ConfidenceFactor * PartialFactor);

    /// <param name="unneeded">The masonry's fields that the check does not use, beside the moduli.</param>
    public static CheckedMasonry? Read(Fields check, double partialFactor, params string[] unneeded)
    {
        KnowledgeLevel level = check.Option("knowledge_level", KnowledgeLevel.Lc1);
        double confidenceFactor = check.Option(
            "confidence_factor",
            Bounds.ConfidenceFactor,
            MasonryTable.ConfidenceFactor(level)
        );
        partialFactor = check.Option("gamma_m", Bounds.PartialFactor, partialFactor);
        return check.Require("masonry") && ReadMean(check, level, confidenceFactor, unneeded) is { } mean
            ? new CheckedMasonry(mean, level, confidenceFactor, partialFactor)
            : null;
    }

    public static Masonry? ReadMean(
        Fields parent,
        KnowledgeLevel level,
        double confidenceFactor,
        params string[] unneeded
    ) => MasonryReader.Read(parent.Child("masonry"), level, confidenceFactor, ["e_mpa", "g_mpa", .. unneeded]);

    /// <summary>Writes one design strength.</summary>
    /// <param name="mean">kPa.</param>
    public void Put(CalculationSheet sheet, string id, string symbol, double mean, Words description) =>
        sheet.Put(
            id,
            $"{symbol}d",
            mean / Units.KpaPerMpa / (ConfidenceFactor * PartialFactor),
            "MPa",
            description,
            MasonryFactors.Source,
            $"{symbol} / (FC γM)",
            $"{mean / Units.KpaPerMpa} / ({ConfidenceFactor} · {PartialFactor})"
        );
}
