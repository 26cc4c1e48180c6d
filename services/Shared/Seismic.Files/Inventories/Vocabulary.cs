using System.Globalization;
using System.Text.RegularExpressions;
using Seismic.Core.Messages;

namespace Seismic.Files.Inventories;

/// <summary>
/// What a structure's description says. A class or a taxonomy string can give the height, floors and design as well.
/// </summary>
/// <param name="Note">What had to be assumed.</param>
internal sealed record Typology(
    StructureType Structure,
    int? Storeys = null,
    FloorKind Floors = FloorKind.Unspecified,
    bool? SeismicDesign = null,
    int? Year = null,
    Words? Note = null
);

/// <summary>The English and Italian words of an inventory's values, in any case and spelling.</summary>
internal static partial class Vocabulary
{
    private static readonly Dictionary<string, StructureType> Structures = Spellings(
        (StructureType.Masonry, "muratura muraturaportante unreinforcedmasonry urm"),
        (
            StructureType.RubbleStone,
            "rubble fieldstone stone pietrame pietra ciottoli sasso pietramedisordinato pietrairregolare "
                + "pietragrezza muraturainpietra muraturainpietrame muraturadipietrame"
        ),
        (
            StructureType.SimpleStone,
            "roughhewnstone splitstone pietrasbozzata concisbozzati pietraaspacco pietrasemplice"
        ),
        (StructureType.MassiveStone, "squaredstone dressedstone ashlar pietrasquadrata pietramassiccia blocchilapidei"),
        (StructureType.SoftStone, "tuff tufo pietratenera calcarenite muraturaintufo"),
        (StructureType.Adobe, "earth terracruda mattonicrudi"),
        (
            StructureType.SolidBrick,
            "brick bricks solidbricks brickmasonry solidbricklimemortar mattoni mattone mattonipieni "
                + "mattonepieno laterizio muraturainmattoni muraturadimattoni muraturainmattonipieni"
        ),
        (
            StructureType.HollowBlock,
            "semisolidbrick semisolidbrickcementmortar hollowbrick blocchi mattonisemipieni blocchisemipieni "
                + "mattoniforati"
        ),
        (StructureType.ReinforcedMasonry, "confinedmasonry muraturaarmata muraturaconfinata"),
        (
            StructureType.RcFrame,
            "rc concrete reinforcedconcrete concreteframe reinforcedconcreteframe ca cementoarmato "
                + "calcestruzzo calcestruzzoarmato telaioinca telaioca telaiinca telaioincementoarmato telaio"
        ),
        (StructureType.RcInfilledFrame, "infilledframe telaiotamponato"),
        (StructureType.RcIrregularFrame, "pilotis telaioirregolare")
    );

    private static readonly Dictionary<string, FloorKind> FloorKinds = Spellings(
        (
            FloorKind.Timber,
            "wood wooden flexible legno ligneo lignei inlegno deformabili deformabile flessibili flessibile"
        ),
        (FloorKind.Vaults, "vault vaulted volte volta avolta"),
        (
            FloorKind.Steel,
            "steelandbrick semirigid acciaio ferro putrelle voltine ferroetavelloni semirigidi semirigido"
        ),
        (FloorKind.Rigid, "rc concrete reinforcedconcrete rigidi rigido ca cementoarmato calcestruzzo laterocemento")
    );

    private static readonly HashSet<string> Blanks =
    [
        "",
        "na",
        "nd",
        "nan",
        "null",
        "none",
        "unknown",
        "sconosciuto",
        "sconosciuta",
        "ignoto",
        "nonnoto",
        "nondisponibile",
    ];

    /// <summary>A dash, "n.d." and their like say that a value is not known.</summary>
    public static bool IsBlank(string text) =>
        text.Length == 0 || (!char.IsAsciiDigit(text[^1]) && Blanks.Contains(Spelling.Fold(text)));

    public static Typology? Structure(string text) =>
        Structures.TryGetValue(Spelling.Fold(text), out StructureType known)
            ? new Typology(known)
            : OfEmsClass(text) ?? OfGemString(text);

    public static FloorKind? Floors(string text) =>
        FloorKinds.TryGetValue(Spelling.Fold(text), out FloorKind known) ? known : null;

    public static SoilCategory? Soil(string text) =>
        Last(text) is [>= 'a' and <= 'e' and var letter] ? (SoilCategory)(letter - 'a' + 1) : null;

    public static Topography? Relief(string text) =>
        Last(text).TrimStart('t') is [>= '1' and <= '4' and var digit] ? (Topography)(digit - '0') : null;

    public static UseClass? Use(string text) =>
        Last(text) switch
        {
            "i" or "1" => UseClass.I,
            "ii" or "2" => UseClass.Ii,
            "iii" or "3" => UseClass.Iii,
            "iv" or "4" => UseClass.Iv,
            _ => null,
        };

    /// <summary>Regions split the zones, as in 2A or 3S; one that straddles two takes the more severe.</summary>
    public static int? Zone(string text) =>
        text.FirstOrDefault(char.IsAsciiDigit) is >= '1' and <= '4' and var digit && !TwoDigits().IsMatch(text)
            ? digit - '0'
            : null;

    /// <summary>A year, a date, or the first year of a period such as 1919-1945. "Before 1919" is 1918.</summary>
    public static int? Year(string text) =>
        FourDigits().Match(text) is { Success: true } found
            ? int.Parse(found.Value.Replace(".", "").Replace(",", ""), CultureInfo.InvariantCulture)
                + (
                    Before().IsMatch(text) ? -1
                    : After().IsMatch(text) ? 1
                    : 0
                )
            : null;

    // "Categoria B" is B, and a spreadsheet's 2.0 is 2.
    private static string Last(string text) =>
        Spelling.Fold(WholeDecimal().Replace(text, "").Split(' ', '_', '\u00A0')[^1]);

    private static Dictionary<string, T> Spellings<T>(params (T Value, string Others)[] entries)
        where T : struct, Enum =>
        Enum.GetValues<T>()
            .Skip(1)
            .Select(value => (Word: Spelling.Fold(Names.Short(value)), Value: value))
            .Concat(entries.SelectMany(entry => entry.Others.Split(' '), (entry, word) => (Word: word, entry.Value)))
            .ToDictionary(entry => entry.Word, entry => entry.Value);

    private static Typology? OfEmsClass(string text)
    {
        if (EmsClass().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        StructureType structure = parts[1].Value.ToUpperInvariant() switch
        {
            "A" => StructureType.EmsA,
            "B" => StructureType.EmsB,
            "C1" => StructureType.EmsC1,
            "C" or "C2" => StructureType.EmsC,
            "E" => StructureType.EmsE,
            "F" => StructureType.EmsF,
            _ => StructureType.EmsD,
        };
        int? storeys = parts[2].Value.ToUpperInvariant() switch
        {
            "L" => 2,
            "M" or "MH" => 4,
            "H" => 6,
            _ => null,
        };
        return new Typology(
            structure,
            storeys,
            Note: storeys is null
                ? null
                : Words.Of("inventory.storeys_of_band", $"{storeys} storeys for its height band")
        );
    }

    // The attributes of the GEM building taxonomy that the macroseismic method can use.
    private static Typology? OfGemString(string text)
    {
        string[] tags = text.ToUpperInvariant().Split(['/', '+'], StringSplitOptions.TrimEntries);
        bool Has(params string[] starts) =>
            tags.Any(tag => starts.Any(start => tag.StartsWith(start, StringComparison.Ordinal)));
        StructureType? structure = tags[0].Split('-')[0] switch
        {
            "MR" or "MCF" => StructureType.ReinforcedMasonry,
            "EU" or "E99" => StructureType.Adobe,
            "MUR" or "M99" => Has("ADO") ? StructureType.Adobe
            : Has("STRUB", "ST99") || tags.Contains("ST") ? StructureType.RubbleStone
            : Has("STDRE") ? StructureType.SimpleStone
            : Has("CLBRH", "CLBLH", "CB") ? StructureType.HollowBlock
            : Has("CL") ? StructureType.SolidBrick
            : StructureType.Masonry,
            "CR" => Has("SOS", "IRIR") ? StructureType.RcIrregularFrame
            : Has("LFINF") ? StructureType.RcInfilledFrame
            : StructureType.RcFrame,
            _ => null,
        };
        Match height = tags.Select(tag => GemHeight().Match(tag)).FirstOrDefault(match => match.Success) ?? Match.Empty;
        return structure is not { } known
            ? null
            : new Typology(
                known,
                height.Success
                    ? height.Groups[1].Captures.Max(count => int.Parse(count.Value, CultureInfo.InvariantCulture))
                    : null,
                Has("FW") ? FloorKind.Timber
                    : Has("FME") ? FloorKind.Steel
                    : Has("FM") ? FloorKind.Vaults
                    : Has("FC") ? FloorKind.Rigid
                    : FloorKind.Unspecified,
                Has("CDM", "CDH") ? true
                    : Has("CDN", "CDL") ? false
                    : null,
                tags.Where(tag => tag.StartsWith('Y')).Select(Year).FirstOrDefault(),
                height.Groups[1].Captures.Count > 1
                    ? Words.Of("inventory.storeys_of_range", "the most storeys of its range")
                    : null
            );
    }

    [GeneratedRegex(
        @"^(?:EMS[- ]?(?:98)?[ :_-]*)?(?:class[e]?[ _])?(A|B|C[12]?|D[12]?|E|F)(?:[-_ ](L|MH|M|H))?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex EmsClass();

    [GeneratedRegex(@"^H(?:EX|APP|BET)?:(?:([0-9]{1,2})[-,]?){1,2}$")]
    private static partial Regex GemHeight();

    [GeneratedRegex("(?<![0-9])[12][.,]?[0-9]{3}(?![0-9])")]
    private static partial Regex FourDigits();

    [GeneratedRegex("^[^0-9]*[0-9]{2}")]
    private static partial Regex TwoDigits();

    [GeneratedRegex("[.,]0+$")]
    private static partial Regex WholeDecimal();

    [GeneratedRegex("^(<(?!=)|ante|pre|prima|before|YPRE)", RegexOptions.IgnoreCase)]
    private static partial Regex Before();

    [GeneratedRegex("^(>(?!=)|post|dopo|after)", RegexOptions.IgnoreCase)]
    private static partial Regex After();
}
