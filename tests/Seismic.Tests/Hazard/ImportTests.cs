using System.Text;
using Seismic.Core.Input;
using Seismic.Files.HazardSheets;

namespace Seismic.Tests.Hazard;

/// <summary>
/// On an invented grid of one cell, whose ag at 475 years is 0.14 g plus 0.01 g for each node before it.
/// </summary>
public sealed class ImportTests
{
    public static string Grid { get; } =
        File.ReadAllText(Repository.PathOf("tests", "Seismic.Tests", "Fixtures", "grid.csv"));

    public static TheoryData<string> Variants =>
        [
            Grid.Replace(',', ';').Replace('.', ','),
            Grid.Replace(',', '\t').Replace("\n", "\r\n\r\n"),
            Grid.Replace(",", "   "),
            $"Tabella 1\n\n{Grid}Fonte: Allegato B\n",
            string.Concat(
                Grid.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                    .Select(line => $"\"{line.Replace(",", "\",\"")}\"\n")
            ),
            string.Concat(
                Grid.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                    .Select(line => string.Join(',', line.Split(',').Reverse()) + "\n")
            ),
            Grid[(Grid.IndexOf('\n') + 1)..],
        ];

    [Theory]
    [MemberData(nameof(Variants))]
    public void A_table_reads_the_same_however_it_was_saved(string variant) =>
        Assert.Equal(Import(Grid).Table.Nodes, Import(variant).Table.Nodes);

    [Fact]
    public void An_old_workbook_in_tenths_of_g_reads_in_g()
    {
        ImportedTable imported = TableImport.Read(
            "grid.xls",
            File.ReadAllBytes(Repository.PathOf("tests", "Seismic.Tests", "Fixtures", "grid.xls"))
        );

        Assert.Equal([0.14, 0.15, 0.16, 0.17], imported.Table.Nodes.Select(node => Math.Round(node.Values[18], 9)));
        Assert.Equal("grid-incomplete", Assert.Single(imported.Warnings).Code);
    }

    [Theory]
    [InlineData(",0.15,", ",n/a,", "grid.csv:3: ag at 475 years is 'n/a', which is not a number.")]
    [InlineData(",0.15,", ",,", "grid.csv:3: ag at 475 years is missing.")]
    [InlineData(",0.15,", ",0.015,", "grid.csv:3: ag at 475 years is 0.015, lower than at the shorter return period.")]
    [InlineData(
        "101,12.067,42.05",
        "101,12.067,24.05",
        "grid.csv:3: '12.067', '24.05' is not a longitude and latitude in Italy."
    )]
    [InlineData("ag_72", "ag_50", "grid.csv:1: the header must name ag at 50 years once; it does so 2 times.")]
    public void A_damaged_table_is_refused_with_its_line(string right, string wrong, string message) =>
        Assert.Equal(message, Assert.Throws<InvalidInputException>(() => Import(Grid.Replace(right, wrong))).Message);

    [Theory]
    [InlineData("a,b\n1,2\n", "not a hazard table")]
    [InlineData("PK\u0003\u0004 broken", "workbook is damaged")]
    public void Another_kind_of_file_is_refused(string text, string words) =>
        Assert.Contains(words, Assert.Throws<InvalidInputException>(() => Import(text)).Message);

    private static ImportedTable Import(string text) => TableImport.Read("grid.csv", Encoding.UTF8.GetBytes(text));

    [Theory]
    [InlineData("036009")]
    [InlineData("36009")]
    [InlineData("36009.0")]
    [InlineData("36.009")]
    public void An_istat_code_survives_a_spreadsheet(string code) =>
        Assert.Equal(
            "036009",
            TableImport
                .Read(
                    "list.csv",
                    System.Text.Encoding.UTF8.GetBytes($"istat,name,lat,lon\n{code},Cavezzo,44.837,11.0307\n")
                )
                .Table.Municipalities[0]
                .IstatCode
        );
}
