export async function download(url: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} gave HTTP status ${response.status}.`);
  return response;
}
