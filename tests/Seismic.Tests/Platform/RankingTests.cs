using Seismic.Assessment.Portfolios;
using Seismic.Core.Messages;
using Seismic.Gateway.Plans;

namespace Seismic.Tests.Platform;

public sealed class RankingTests
{
    // More rows than the ranking keeps distinct assumptions for, so that some keep their own.
    [Fact]
    public void Rows_keep_their_phrases_through_the_ranking_and_its_files()
    {
        const int Count = 11_000;
        static Words Own(int number) => Words.Number($"{number}.5");
        var common = Words.Name("common");
        var rows = new ScreenedRows();
        foreach (int number in Enumerable.Range(1, Count))
        {
            var row = new ScreenedRow
            {
                Row = new InventoryRow { Number = number },
                Method = ScreeningMethod.Macroseismic,
                ZetaE = 1.0 / number,
                Macroseismic = new MacroseismicEstimate(),
                GovernedByWords = Own(number),
            };
            row.MessageWords.Add(Own(number));
            row.AssumptionWords.Add(common);
            row.Macroseismic.AssumptionWords.Add(Own(number));
            rows.Rows.Add(row);
        }

        var ranking = new Ranking(default);
        ranking.Add(new TaskOutput { Rows = rows });
        var files = new RankingFiles();
        files.AddPart([.. ranking.TakeRows()]);
        byte[] part = files.Files.Single(file => file.Name == RankingFiles.RowsFile).Parts.Single();
        IList<ScreenedRow> stored = RankingFiles.Unpack(new ScreenedRows(), part).Rows;

        Assert.Equal(Enumerable.Range(1, Count).Reverse(), stored.Select(row => row.Row.Number));
        Assert.Equal(Enumerable.Range(1, Count), stored.Select(row => row.Rank));
        Assert.All(stored, row =>
        {
            Words own = Own(row.Row.Number);
            Assert.Equal(["common", own.English], row.Assumptions);
            Assert.Equal([common.Phrase, own.Phrase], row.AssumptionPhrases);
            Assert.Equal([own.Phrase], row.MessagePhrases);
            Assert.Equal(own.Phrase, row.GovernedByPhrase);
        });
    }
}
