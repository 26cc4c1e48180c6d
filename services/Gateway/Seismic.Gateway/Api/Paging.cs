using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Gateway.Store;

namespace Seismic.Gateway.Api;

internal static class Paging
{
    private const int DefaultPage = 50;
    private const int LargestPage = 500;

    public static int Size(int asked, int usual, int largest) =>
        asked switch
        {
            < 0 => throw InvalidInputException.At("page_size", Words.Of("job.negative_page_size", "is negative.")),
            0 => usual,
            _ => Math.Min(asked, largest),
        };

    /// <param name="read">Gives so many items, newest first, after the one that the token names.</param>
    public static async Task<(IEnumerable<T> Items, string NextToken)> ReadAsync<T>(
        int pageSize,
        string token,
        Func<int, Task<List<T>>> read,
        Func<T, string> idOf
    )
    {
        int size = Size(pageSize, DefaultPage, LargestPage);
        if (token.Length > 0 && !Stamps.IsId(token))
        {
            throw InvalidInputException.At(
                "page_token",
                Words.Of("job.bad_page_token", "is not one that a list returned.")
            );
        }

        List<T> found = await read(size + 1);
        return (found.Take(size), found.Count > size ? idOf(found[size - 1]) : "");
    }
}
