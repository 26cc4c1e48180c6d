namespace Seismic.Reporting.Documents;

/// <summary>A document's blocks with their numbers, the same in every format.</summary>
internal sealed class Outline
{
    public Outline(Document document)
    {
        int chapters = 0;
        int annexes = 0;
        int sections = 0;
        int tables = 0;
        int figures = 0;
        string chapter = "";
        Heading Chapter(Heading heading)
        {
            chapter = heading.IsAnnex ? $"{(char)('A' + annexes++)}" : $"{++chapters}";
            sections = 0;
            return heading with
            {
                Number = heading.IsAnnex ? $"{document.Language.Say("report.annex", "Annex")} {chapter}" : chapter,
            };
        }

        Blocks =
        [
            .. document.Blocks.Select(block =>
                block switch
                {
                    Heading { Level: 1 } heading => Chapter(heading),
                    Heading { Level: 2 } heading => heading with
                    {
                        Number = $"{chapter}.{++sections}",
                        IsAnnex = annexes > 0,
                    },
                    Table { Caption.Length: > 0 } table => table with
                    {
                        Name = (document.Language.Say("report.table", "Table"), ++tables),
                    },
                    Figure { Caption.Length: > 0 } figure => figure with
                    {
                        Name = (document.Language.Say("report.figure", "Figure"), ++figures),
                    },
                    _ => block,
                }
            ),
        ];
        Title = document.Language.Say("report.contents", "Contents");
    }

    public IReadOnlyList<Block> Blocks { get; }

    /// <summary>Of the table of contents.</summary>
    public string Title { get; }

    /// <summary>
    /// Whether a block is a heading's only paragraph before a table, a figure or a minor heading, and so stays with
    /// that.
    /// </summary>
    public bool LeadsIn(int index) =>
        index > 0
        && index + 1 < Blocks.Count
        && (Blocks[index - 1], Blocks[index], Blocks[index + 1])
            is (Heading, Paragraph, Captioned or Heading { Level: 3 });

    /// <summary>Whether a block comes after the table of contents, and so starts a page.</summary>
    public bool FollowsContents(int index) => index > 0 && Blocks[index - 1] is Contents;

    public IEnumerable<Heading> Entries => Blocks.OfType<Heading>().Where(heading => heading.Level <= 2);
}
