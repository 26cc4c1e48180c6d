using Seismic.Core.Messages;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Documents;

/// <summary>
/// A report, free of any output format. All its strings are plain text, already in the language of
/// <paramref name="Language"/>.
/// </summary>
/// <param name="Footer">One short line, on every page.</param>
internal sealed record Document(
    Language Language,
    string Title,
    string Subtitle,
    IReadOnlyList<Block> Blocks,
    string Footer
);

internal abstract record Block;

/// <param name="Level">
/// 1 for a chapter. Levels 1 and 2 are numbered and listed in the contents; level 3 is neither.
/// </param>
/// <param name="IsAnnex">Of a chapter: it starts a page, and takes a letter.</param>
internal sealed record Heading(string Text, int Level = 1, bool IsAnnex = false) : Block
{
    /// <summary>Set by <see cref="Outline"/>.</summary>
    public string Number { get; init; } = "";

    public string Label => Number.Length > 0 ? $"{Number} {Text}" : Text;

    public string Anchor => $"_Toc_{Number.Replace(' ', '_').Replace('.', '_')}";
}

/// <param name="IsNote">In smaller, grey type.</param>
internal sealed record Paragraph(string Text, bool IsNote = false) : Block;

internal sealed record Bullets(IReadOnlyList<string> Items) : Block;

/// <summary>A few headline figures side by side.</summary>
internal sealed record Cards(IReadOnlyList<Card> Items) : Block
{
    public int PerRow => Items.Count is 3 or > 4 ? 3 : Math.Clamp(Items.Count, 1, 2);
}

internal sealed record Card(string Title, string Figure, string Verdict, Outcome Outcome, IReadOnlyList<string> Lines);

/// <summary>A block that is numbered, unless its caption is empty.</summary>
internal abstract record Captioned(string Caption) : Block
{
    /// <summary>"Table" or "Figure", and its number: set by <see cref="Outline"/>.</summary>
    public (string Noun, int Number) Name { get; init; }

    public string Label => $"{Name.Noun} {Name.Number}. {Caption}";
}

/// <param name="Headers">None for a list of names and values.</param>
internal sealed record Table(string Caption, IReadOnlyList<string> Headers, IReadOnlyList<IReadOnlyList<Cell>> Rows)
    : Captioned(Caption)
{
    public int Columns => Math.Max(Headers.Count, Rows.Count > 0 ? Rows[0].Count : 0);

    /// <summary>Each aligned as its column is.</summary>
    public IReadOnlyList<Cell> HeaderCells => [.. Headers.Select((text, column) => new Cell(text, IsNumeric(column)))];

    /// <summary>
    /// Whether each of so many rows stays with the next. A short table stays on one page; a long one keeps its first
    /// rows, and its last two.
    /// </summary>
    public IEnumerable<bool> KeepsWithNext(int rows)
    {
        const int LettersInLine = 50;
        const int MostLinesOnOnePage = 17;
        static int LinesOf(Cell cell) =>
            cell.Paragraphs.Count() + (cell.Text.Length + cell.Detail.Length) / LettersInLine;

        bool isShort = Rows.Sum(row => row.Max(LinesOf)) <= MostLinesOnOnePage;
        return Enumerable.Range(0, rows).Select(row => row < rows - 1 && (isShort || row < 2 || row == rows - 2));
    }

    public bool IsNumeric(int column) => Rows.Count > 0 && Rows[0][column].IsNumber;
}

/// <param name="Outcome">Adds a colour to a cell whose text already says the same.</param>
/// <param name="Detail">A second paragraph, such as the numbers under a formula.</param>
internal sealed record Cell(
    string Text,
    bool IsNumber = false,
    Outcome Outcome = Outcome.Unspecified,
    string Detail = ""
)
{
    public bool IsBold => Outcome == Outcome.NotVerified;

    public IEnumerable<string> Paragraphs => Detail.Length > 0 ? [Text, Detail] : [Text];

    public static implicit operator Cell(string text) => new(text);
}

/// <summary>Pictures under one caption. They fill the page's width row by row.</summary>
internal sealed record Figure(string Caption, IReadOnlyList<Picture> Pictures) : Captioned(Caption)
{
    public List<List<Picture>> Rows()
    {
        List<List<Picture>> rows = [];
        foreach (Picture picture in Pictures)
        {
            if (rows.Count == 0 || rows[^1].Sum(placed => placed.Width) + picture.Width > Page.TextWidth)
            {
                rows.Add([]);
            }

            rows[^1].Add(picture);
        }

        return rows;
    }

    /// <summary>
    /// A small figure stays on one page. A large one may break, but its key and caption stay with its last drawings.
    /// </summary>
    public bool KeepsWithNext(List<List<Picture>> rows, int row)
    {
        if (row == rows.Count - 1)
        {
            return Caption.Length > 0;
        }

        bool nextIsKey = rows[row + 1][0].Height < Page.TextHeight / 15;
        bool isSmall = rows.Sum(each => each.Max(picture => picture.Height)) < Page.TextHeight / 2;
        return nextIsKey || isSmall;
    }
}

/// <summary>The table of contents, on pages of its own.</summary>
internal sealed record Contents : Block;

/// <summary>Room for the engineer to write in.</summary>
internal sealed record FillIn(string Prompt, int Lines) : Block;
