const { url, input } = JSON.parse(process.argv[2])
const start = performance.now()
const token = (await import(url)).firstToken(input)
const ms = performance.now() - start
console.log(JSON.stringify({ ms, token }))
